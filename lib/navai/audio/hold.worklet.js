/* Runs on the audio thread, and is plain JavaScript because bundlers copy worklets as they are.
   It keeps what the microphone hears until an engine is ready, then catches up during pauses. */

const BLOCK = 128;
const blocks = (seconds) => Math.round((seconds * sampleRate) / BLOCK);

const MAX_HELD = blocks(30);
/** Of a long pause, this much stays after the last word, so that the turn still ends… */
const TAIL = blocks(0.6);
/** …and this much before the next, so that a soft first sound is not cut. */
const LEAD = blocks(0.25);
/** Sound travels slower than events, so it gets a head start before a turn is declared over. */
const HEAD_START = blocks(0.2);

class Hold extends AudioWorkletProcessor {
  held = [];
  playing = false;
  tap = null;
  awaitingDrain = false;
  spoke = false;
  quietBlocks = Infinity;
  loudness = 0;
  noiseFloor = 0.001;

  constructor() {
    super();
    this.port.onmessage = ({ data, ports }) => {
      if (data === "play" || data === "hold") this.playing = data === "play";
      if (data === "forget") this.held = [];
      if (data === "drain") this.awaitingDrain = true;
      if (data === "tap") this.tap = ports[0];
    };
  }

  process([[input]], [[output]]) {
    const block = input ? input.slice() : new Float32Array(BLOCK);
    this.held.push(block);
    if (this.tap) {
      this.post();
      return true;
    }

    this.listen(block);
    this.shortenPause();
    if (this.held.length > MAX_HELD) this.held.shift();
    if (!this.playing) return true;

    output.set(this.held.shift());
    if (this.awaitingDrain && this.quietBlocks >= this.held.length + HEAD_START) {
      this.port.postMessage(this.spoke);
      this.awaitingDrain = this.spoke = false;
    }
    return true;
  }

  post() {
    if (this.held.length < 4) return;
    const chunk = new Float32Array(this.held.length * BLOCK);
    this.held.splice(0).forEach((block, index) => chunk.set(block, index * BLOCK));
    this.tap.postMessage(chunk, [chunk.buffer]);
  }

  listen(block) {
    const rms = Math.sqrt(block.reduce((sum, sample) => sum + sample * sample, 0) / BLOCK);
    this.loudness += (rms - this.loudness) * 0.2;
    // The floor falls at once and rises slowly, so a noisy room still has pauses.
    this.noiseFloor = Math.max(0.001, Math.min(this.loudness, this.noiseFloor * 1.002, 0.01));
    const loud = this.loudness > this.noiseFloor * 3;
    this.quietBlocks = loud ? 0 : this.quietBlocks + 1;
    this.spoke ||= loud;
  }

  shortenPause() {
    if (this.quietBlocks <= TAIL + LEAD) return;
    if (this.held.length > LEAD) this.held.splice(-LEAD, 1);
    else if (this.playing && this.held.length > 1) this.held.shift();
  }
}

registerProcessor("navai-hold", Hold);
