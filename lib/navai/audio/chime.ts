export type ChimeKind = "done" | "question";

/** In hertz. A question rises, as a voice does. */
const NOTES: Record<ChimeKind, number[]> = { done: [880], question: [587, 880] };
const NOTE_SECONDS = 0.11;
const VOLUME = 0.12;
const CLOSE_MS = 600;

/** A short sound. It goes with something on screen, so a browser that refuses it costs nothing. */
export function chime(kind: ChimeKind): void {
  if (typeof AudioContext === "undefined") return;
  try {
    const context = new AudioContext();
    setTimeout(() => context.close().catch(() => {}), CLOSE_MS);
    NOTES[kind].forEach((frequency, index) => {
      const start = context.currentTime + index * NOTE_SECONDS;
      const note = new OscillatorNode(context, { frequency });
      const fade = new GainNode(context, { gain: 0 });
      fade.gain.setTargetAtTime(VOLUME, start, 0.005);
      fade.gain.setTargetAtTime(0, start + NOTE_SECONDS / 2, 0.03);
      note.connect(fade).connect(context.destination);
      note.start(start);
      note.stop(start + 2 * NOTE_SECONDS);
    });
  } catch {}
}
