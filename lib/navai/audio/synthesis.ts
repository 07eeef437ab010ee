/** A remote voice would send the reply to the browser's maker. */
export function localVoice(language = "en"): SpeechSynthesisVoice | undefined {
  const base = (tag: string) => tag.toLowerCase().split(/[-_]/)[0];
  const voices = (globalThis.speechSynthesis?.getVoices() ?? []).filter(
    (voice) => voice.localService && base(voice.lang) === base(language),
  );
  return voices.find((voice) => voice.default) ?? voices[0];
}

/** Call inside a click. Until it has been asked to speak in one, WebKit stays silent. */
export function unlockSynthesis(): void {
  if (!globalThis.speechSynthesis) return;
  const silence = new SpeechSynthesisUtterance("");
  silence.voice = localVoice() ?? null;
  speechSynthesis.speak(silence);
}
