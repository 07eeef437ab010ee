import { onAbort } from "../abort";

/**
 * Takes the site's voice from any tab that has it, since both would obey the same command. It is
 * held until `signal` aborts. A lock leaves exactly one holder, even if two tabs start at once.
 */
export function claimVoice(signal: AbortSignal, onTaken: () => void): void {
  const hold = () => new Promise<void>((release) => onAbort(signal, release));
  navigator.locks?.request("navai.voice", { steal: true }, hold).catch(({ name }: Error) => {
    // Any other refusal means that this page has no locks, as when its storage is blocked.
    if (name === "AbortError" && !signal.aborted) onTaken();
  });
}
