import { createSpare } from "../spare";

/** Audio contexts, each with the worklet that holds speech on its way in. */
export const contexts = createSpare(
  () => {
    const context = new AudioContext();
    const { href } = new URL("./hold.worklet.js", import.meta.url);
    return { context, worklet: context.audioWorklet.addModule(href) };
  },
  ({ context }) => void context.close(),
);

/** Loads the worklet ahead of a likely click, so that it is there as the microphone opens. */
export function warmUpAudio(): void {
  // Anywhere else there are no worklets.
  const spare = window.isSecureContext ? contexts.prepare() : undefined;
  // A running context would keep the speakers awake.
  spare?.context.suspend().catch(() => {});
  spare?.worklet.catch(contexts.discard);
}
