import { stemOf } from "../text/words";
import { decodeWithin } from "./decode";
import { requestGrammar } from "./grammar";
import type { Take } from "./take";
import type { Tokens } from "./tokens";
import { FILLERS, plain, SHORT_WORDS, wordsIn } from "./words";

// A margin says how much less likely than the first reading the second may be, as a natural
// logarithm. It grows with the letters at stake, since a short word fits almost any sound.
const WIDEST_MARGIN = 9;
const marginToAct = (changedLetters: number) => Math.min(7, 2 + 0.45 * changedLetters);
const marginToAsk = (letters: number) => Math.min(WIDEST_MARGIN, 0.75 * letters);
/** A word said alone has no sentence to help the model, which often misses it by this much. */
const LONE_MARGIN_TO_ASK = 7.5;
/** A reading that leads another name by less than this is only asked about. */
const LEAD = 2;
/** So is one that trails a filler such as "um" by more than this. */
const FILLER_LEAD = 1.5;
/** A longer request sounds like no everyday word, though the model scores any short reading well. */
const MOST_EVERYDAY_LETTERS = 7;
/** Other names this close behind are offered too. */
const SPREAD = 3;
/** Where the first reading seems to be of noise, it is no yardstick. A request must fit this well. */
const FIT_IN_NOISE = -5;
const MAX_STEPS = 30;

/** Words that ask for a page or a control. It `isSure` if it may be acted on. */
export type Request = { text: string; margin: number; isSure?: boolean };

type Search = { names: string[]; tokens: Tokens; isLone: boolean; isInvented: boolean };

/** The requests in one take that are worth asking about, the likeliest first. */
export async function requestsIn(take: Take, search: Search): Promise<Request[]> {
  const { names, tokens, isLone, isInvented } = search;
  const first = await take.transcribe();
  const noiseFloor = isInvented ? take.speechScore + FIT_IN_NOISE : -Infinity;
  const floor = Math.max(first.score - WIDEST_MARGIN, noiseFloor);
  const limits = { floor, spread: SPREAD, maxSteps: MAX_STEPS };
  const found = await decodeWithin(take.first, requestGrammar(names, tokens), limits);
  const [best, ...others] = oneForEachName(
    found.map((each) => ({ text: tokens.toText(each.tokens), margin: first.score - each.score })),
    names,
  );
  if (!best) return [];

  const [before, after] = [plain(first.text), plain(best.text)];
  const changed = wordsIn(after).filter((word) => !wordsIn(before).includes(word));
  if (best.margin >= marginToAct(changed.join(" ").length)) {
    const widest = Math.max(marginToAsk(after.length), isLone ? LONE_MARGIN_TO_ASK : 0);
    return best.margin < widest ? [best, ...others] : [];
  }
  const isSure =
    !leavesOut(before, after) &&
    others.every(({ margin }) => margin > best.margin + LEAD) &&
    !(await isEverydayWord(take, first.score - best.margin - take.speechScore, after));
  return [{ ...best, isSure }, ...others];
}

/** "up" must not open "help", nor "on" "home", whatever the first reading made of them. */
async function isEverydayWord(take: Take, requestFit: number, request: string): Promise<boolean> {
  if (request.length > MOST_EVERYDAY_LETTERS) return false;
  for (const word of [...SHORT_WORDS, ...FILLERS]) {
    const needed = requestFit + (FILLERS.includes(word) ? FILLER_LEAD : 0);
    if (word !== request && (await take.fit(word, needed)) > needed) return true;
  }
  return false;
}

/** The model scores a reading that stops short too well, and the rest may have named another page. */
const leavesOut = (first: string, second: string) =>
  first.includes(`${second} `) ||
  second.length < first.length / 2 ||
  (/\d/.test(first) && !/\d/.test(second));

/** The first request for each name. "product" is the same as "products", and "home" as "home page". */
export function oneForEachName(requests: Request[], names: string[]): Request[] {
  const stems = (text: string) => ` ${wordsIn(text).map(stemOf).join(" ")} `;
  const longestFirst = names.map(stems).sort((a, b) => b.length - a.length);
  const named = requests.map(
    ({ text }) => longestFirst.find((name) => stems(text).endsWith(name)) ?? "",
  );
  const firstLike = (name = "") =>
    named.findIndex((other) => name.includes(other) || other.includes(name));
  return requests.filter((_, at) => firstLike(named[at]) === at);
}
