import { stemOf } from "../routes/words";
import { decodeWithin, type Transcript } from "./decode";
import { requestGrammar } from "./grammar";
import type { Heard } from "./listener";
import type { Step } from "./moonshine";
import type { Tokens } from "./tokens";

// A margin says how much less likely than the first reading the second may be, as a natural
// logarithm. It grows with the letters at stake, since a short word fits almost any sound.
const WIDEST_MARGIN = 9;
const marginToAct = (changedLetters: number) => Math.min(7, 2 + 0.45 * changedLetters);
const marginToAsk = (letters: number) => Math.min(WIDEST_MARGIN, 0.75 * letters);
/** A reading that leads another name by less than this is only asked about. */
const LEAD = 2;
const MAX_STEPS = 30;

const wordsIn = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d']+/gu) ?? [];
const plain = (text: string) => wordsIn(text).join(" ");

/** Looks for a request for one of `names` that fits the sound nearly as well as `heard` does. */
export async function readAgain(
  first: Step,
  heard: Transcript,
  names: string[],
  tokens: Tokens,
): Promise<Heard> {
  const limits = { floor: heard.score - WIDEST_MARGIN, spread: LEAD, maxSteps: MAX_STEPS };
  const found = await decodeWithin(first, requestGrammar(names, tokens), limits);
  const firstText = tokens.toText(heard.tokens);
  const [text = "", ...others] = found.map((reading) => tokens.toText(reading.tokens));
  const margin = heard.score - (found[0]?.score ?? -Infinity);

  const changed = wordsIn(text).filter((word) => !wordsIn(firstText).includes(word));
  if (margin < marginToAct(changed.join(" ").length)) {
    const doubted = hasRival(text, others, names) || leavesOut(plain(firstText), plain(text));
    return { text, doubted };
  }
  return { text: margin < marginToAsk(plain(text).length) ? text : firstText, doubted: true };
}

/** The model scores a reading that stops short too well, and the rest may have named another page. */
const leavesOut = (first: string, second: string) =>
  first.includes(`${second} `) ||
  second.length < first.length / 2 ||
  (/\d/.test(first) && !/\d/.test(second));

/** "product" is no rival to "products", nor "home" to "home page". */
function hasRival(best: string, others: string[], names: string[]): boolean {
  const stems = (text: string) => ` ${wordsIn(text).map(stemOf).join(" ")} `;
  const longestFirst = names.map(stems).sort((a, b) => b.length - a.length);
  const nameIn = (text: string) => longestFirst.find((name) => stems(text).endsWith(name)) ?? "";
  const name = nameIn(best);
  return others.map(nameIn).some((other) => !name.includes(other) && !other.includes(name));
}
