import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

const BYTES_PER_SECOND = 32_000;
const HEADER_BYTES = 44;

/** A clip in tests/support/speech, by name, or the path of a 16 kHz, 16-bit mono WAV. */
function samplesOf(clip: string): Buffer {
  const file = clip.endsWith(".wav") ? clip : path.join(import.meta.dirname, `speech/${clip}.wav`);
  const wav = readFileSync(file);
  return wav.subarray(wav.indexOf("data") + 8);
}

const silence = (seconds: number) => Buffer.alloc(2 * Math.round((seconds * BYTES_PER_SECOND) / 2));

function toWav(samples: Buffer): Buffer {
  const header = readFileSync(path.join(import.meta.dirname, "speech/yes.wav"));
  header.writeUInt32LE(samples.length + HEADER_BYTES - 8, 4);
  header.writeUInt32LE(samples.length, HEADER_BYTES - 4);
  return Buffer.concat([header.subarray(0, HEADER_BYTES), samples]);
}

export type Microphone = ReturnType<typeof createMicrophone>;

/** The WAV file behind a browser's microphone. Chromium reads it anew each time that opens. */
export function createMicrophone() {
  const dir = mkdtempSync(path.join(tmpdir(), "microphone-"));
  const file = path.join(dir, "microphone.wav");

  /** Sets what is heard from the next opening on: clips, and pauses in seconds. */
  function willHear(...parts: (string | number)[]) {
    const samples = parts.map((part) =>
      typeof part === "number" ? silence(part) : samplesOf(part),
    );
    writeFileSync(file, toWav(Buffer.concat([...samples, silence(1)])));
  }

  willHear();
  return { file, willHear, remove: () => rmSync(dir, { recursive: true, force: true }) };
}
