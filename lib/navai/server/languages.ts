import { TRANSCRIBED_LANGUAGES } from "../realtime/transcription";

const wordsOf = (text: string) =>
  text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .split(/\P{L}+/u);

const namesIn = (locale: string) => new Intl.DisplayNames(locale, { type: "language" });

/**
 * The ISO 639-1 codes in a language as people write it for the model: "Mexican Spanish", "español",
 * "es-MX" or "French or English". Nothing when it names none that the transcriber knows.
 */
export function languageCodes(language = ""): string[] | undefined {
  const words = wordsOf(language);
  if (!words.some(Boolean)) return;
  const tag = /^([a-z]{2})([-_]\w+)*$/.exec(language.trim().toLowerCase())?.[1];
  const isNamed = (name = "") => wordsOf(name).every((word) => words.includes(word));
  const english = namesIn("en");

  // Each language's own name comes last, since loading them all is slow.
  const readings = [
    (code: string) => code === tag,
    (code: string) => isNamed(english.of(code)),
    (code: string) => isNamed(namesIn(code).of(code)),
  ];
  for (const matches of readings) {
    const codes = TRANSCRIBED_LANGUAGES.filter(matches);
    if (codes.length) return codes;
  }
}
