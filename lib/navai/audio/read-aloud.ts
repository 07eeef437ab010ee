import { after, onAbort } from "../abort";
import { localVoice } from "./synthesis";

/** The room and the microphone's buffers still hold the voice for a moment after it ends. */
const ECHO_MS = 300;
/** Browsers sometimes never report the end, so each reply gets a generous time limit. */
const limitMs = (text: string) => 3000 + 150 * text.length;

/** Reads replies aloud. `onAudible` brackets the time in which the microphone could hear them. */
export function createReader(
  signal: AbortSignal,
  language: string,
  onAudible: (audible: boolean) => void,
) {
  let current: SpeechSynthesisUtterance | undefined;
  let cancelTimer = () => {};

  function stop() {
    if (!current) return;
    current = undefined;
    speechSynthesis.cancel();
    cancelTimer();
    cancelTimer = after(ECHO_MS, signal, () => onAudible(false));
  }

  function say(text: string) {
    const voice = localVoice(language);
    if (!voice || signal.aborted) return;
    stop();
    cancelTimer();
    const utterance = (current = new SpeechSynthesisUtterance(text));
    utterance.voice = voice;
    utterance.lang = voice.lang;
    utterance.onend = utterance.onerror = () => current === utterance && stop();
    cancelTimer = after(limitMs(text), signal, stop);
    onAudible(true);
    speechSynthesis.speak(utterance);
  }

  // Chrome lists no voices until a moment after it is first asked.
  localVoice(language);
  onAbort(signal, stop);
  return { say, stop };
}
