import { readFileSync } from "node:fs";
import path from "node:path";
import type { Page } from "@playwright/test";

/** For tests that must speak at a chosen moment, which a WAV behind the microphone cannot. */
export async function liveMicrophone(page: Page) {
  await page.addInitScript(() => {
    navigator.mediaDevices.getUserMedia = async () => {
      const context = new AudioContext();
      const output = new MediaStreamAudioDestinationNode(context);
      window.playClip = async (base64) => {
        const wav = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
        const buffer = await context.decodeAudioData(wav.buffer);
        const source = new AudioBufferSourceNode(context, { buffer });
        source.connect(output);
        source.start();
        await new Promise((resolve) => (source.onended = resolve));
      };
      return output.stream;
    };
  });

  /** Resolves once the clip, a name in tests/support/speech, has been said. */
  return async function say(clip: string) {
    const wav = readFileSync(path.join(import.meta.dirname, `speech/${clip}.wav`), "base64");
    await page.waitForFunction(() => window.playClip);
    await page.evaluate((base64) => window.playClip(base64), wav);
  };
}
