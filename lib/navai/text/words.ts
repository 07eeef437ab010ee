export type Word = {
  /** Folded: see `fold`. */
  text: string;
  /** Where the word stands in the original text. */
  start: number;
  end: number;
};

/** Scripts written without spaces: Thai, Lao, Myanmar, Khmer, kana and Han. */
export const UNSPACED = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3040-\u30ff\u3400-\u9fff]/;
/** Words written onto the one before: Korean particles, and the "page" of "homepage". */
const ATTACHED = /(?<=[가-힣])(?:으로|에서|[을를로에])$|(?<=^home)page$/i;
const RUN = /[\p{L}\p{N}][\p{L}\p{N}\p{M}\p{Cf}]*|&/gu;
/** Without a dictionary, a word is a stretch of one alphabet or a single other character. */
const PIECE = /[\u30a1-\u30ff]+|[\p{Nd}a-z\u00c0-\u052f]+|.\p{M}*/giu;
/** Marks that writers often leave out. Others make a new letter, as in й, ガ and कि. */
const OPTIONAL_MARKS =
  /(?<=[a-zæø\u0370-\u03ffе])[\u0300-\u036f]+|[\u0591-\u05c7\u0640\u064b-\u0655\p{Cf}]/gu;
const PLAIN_LETTERS: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ı: "i",
  ς: "σ",
};

/** Unicode lays out every script's digits in rows of ten, from zero. */
export function toAsciiDigits(text: string): string {
  return text.replace(/(?![0-9])\p{Nd}/gu, (digit) => {
    const code = digit.codePointAt(0) ?? 0;
    let zero = code;
    while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
    return String((code - zero) % 10);
  });
}

/** Removes what should not count: case, accents, width and invisible characters. */
export function fold(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return toAsciiDigits(text.normalize("NFKD").toLowerCase())
    .replace(OPTIONAL_MARKS, "")
    .replace(/[ßæœøłđıς]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .normalize("NFC");
}

let segmenter: Intl.Segmenter | undefined;

function split(run: string): string[] {
  if (!UNSPACED.test(run)) {
    const attached = ATTACHED.exec(run);
    return attached ? [run.slice(0, attached.index), attached[0]] : [run];
  }
  if (typeof Intl === "undefined" || !Intl.Segmenter) return run.match(PIECE) ?? [];
  segmenter ??= new Intl.Segmenter(undefined, { granularity: "word" });
  return Array.from(segmenter.segment(run), ({ segment }) => segment);
}

export function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  for (const run of text.matchAll(RUN)) {
    let start = run.index;
    for (const piece of split(run[0])) {
      const folded = piece === "&" ? "and" : fold(piece);
      if (folded) words.push({ text: folded, start, end: start + piece.length });
      start += piece.length;
    }
  }
  return words;
}

export const textsOf = (words: readonly Word[]) => words.map(({ text }) => text);

/** The text's words, folded. */
export const wordsIn = (text = "") => textsOf(wordsOf(text));

/** These words as the visitor wrote them. */
export const originalOf = (text: string, words: readonly Word[]) =>
  text.slice(words[0]?.start ?? 0, words[words.length - 1]?.end ?? 0);

/** The same for a singular and its plural in -s, and with or without Arabic's "al". */
export function stemOf(word: string): string {
  if (word.length < 4) return word;
  return word
    .replace(/^(?:ال|لل)(?=...)/, "")
    .replace(/(?<!s)s$/, "")
    .replace(/(?<=..)ie$/, "y")
    .replace(/(?<=[sxz]|[cs]h|...[dlnr])e$/, "");
}

/** "max price" for `maxPrice`, `max_price` and `max-price`. */
export const spokenForm = (identifier: string) =>
  identifier
    .replace(/([a-z])([A-Z])(?=[a-z])/g, (_, end: string, start: string) => `${end} ${fold(start)}`)
    .replace(/[_-]+/g, " ");

/** The whole numbers from `from` up to, but not including, `to`. */
export function range(from: number, to: number): number[] {
  const numbers: number[] = [];
  for (let at = from; at < to; at++) numbers.push(at);
  return numbers;
}
