import { range, textsOf, wordsOf } from "../text/words";
import { dataMessage } from "./events";

const QUESTION_MARKS = /[?？؟]/g;

/**
 * A response that says the card's question. It has a context of its own, so it is cheap and leaves
 * the conversation's cache alone. The question goes as data, since it may hold text from the page.
 */
export const readOutOf = (question: string) => ({
  instructions:
    "Say the text of app_data.read_aloud word for word, in its own language, and nothing else.",
  input: [dataMessage({ read_aloud: question })],
  tools: [],
  tool_choice: "none",
});

/** A piece that a voice puts into words of its own, such as "$98.00", "×" or an address. */
const FIGURE = /[\p{N}\p{S}%#@&/]|\p{L}\.\p{L}/u;
/** "1999" may take seven words, and an address one for each letter. */
const WORDS_PER_SIGN = 2;

const wordsIn = (text: string) => textsOf(wordsOf(text));
const marksIn = (text: string) => text.match(QUESTION_MARKS)?.length ?? 0;

/** How much of the question the words are. Figures may be spelled out, but no word left out. */
export function readingOf(question: string, said: string): "whole" | "start" | "other" {
  const words = wordsIn(said);
  const numbers: string[] = question.match(/\d+/g) ?? [];
  const hasOtherNumber = said.match(/\d+/g)?.some((number) => !numbers.includes(number));
  if (hasOtherNumber || marksIn(said) > Math.max(1, marksIn(question))) return "other";

  /** How many of the words the question so far may have taken. */
  let places = [0];
  let isStart = false;
  const advance = (next: number[]) => {
    isStart ||= places.includes(words.length);
    places = next;
  };
  for (const piece of question.split(/\s+/)) {
    if (FIGURE.test(piece)) {
      const reach = Math.min(Math.max(...places) + WORDS_PER_SIGN * piece.length, words.length);
      advance(places.length ? range(Math.min(...places), reach + 1) : []);
    } else {
      for (const word of wordsIn(piece)) {
        // "2 × Desk lamp" is read as "two desk lamps".
        advance(places.filter((at) => words[at]?.startsWith(word)).map((at) => at + 1));
      }
    }
  }
  return places.includes(words.length) ? "whole" : isStart ? "start" : "other";
}
