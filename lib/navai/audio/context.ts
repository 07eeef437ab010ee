import { NavaiError } from "../errors";
import { createSpare } from "../spare";

/** Audio contexts, each with the worklet that holds speech on its way in. */
export const contexts = createSpare(
  () => {
    const context = new AudioContext();
    const { href } = new URL("./hold.worklet.js", import.meta.url);
    // Async, so that a browser with no worklets still gets its context closed.
    async function load() {
      if (!context.audioWorklet || !window.AudioWorkletNode) {
        throw new NavaiError("browser_unsupported", { cause: "There is no AudioWorklet." });
      }
      await context.audioWorklet.addModule(href);
    }
    return { context, worklet: load() };
  },
  ({ context }) => void context.close(),
);

/** Loads the worklet ahead of a likely click, so that it is there as the microphone opens. */
export function warmUpAudio(): void {
  const spare = contexts.prepare();
  // A running context would keep the speakers awake.
  spare?.context.suspend().catch(() => {});
  spare?.worklet.catch(contexts.discard);
}
