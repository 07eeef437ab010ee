import { stemOf } from "../text/words";
import { closeUp } from "./close-up";
import { decodeWithin } from "./decode";
import { requestGrammar } from "./grammar";
import type { Heard } from "./listener";
import type { Hearing } from "./take";
import type { Tokens } from "./tokens";
import { EVERYDAY_WORDS, plain, wordsIn } from "./words";

// A margin says how much less likely than the first reading the second may be, as a natural
// logarithm. It grows with the letters at stake, since a short word fits almost any sound.
const WIDEST_MARGIN = 9;
const marginToAct = (changedLetters: number) => Math.min(7, 2 + 0.45 * changedLetters);
const marginToAsk = (letters: number) => Math.min(WIDEST_MARGIN, 0.75 * letters);
/** A word said alone has no sentence to help the model, which often misses it by this much. */
const LONE_MARGIN_TO_ASK = 7.5;
const LONGEST_LONE_MS = 700;
/** An everyday word that scores above this was simply said. */
const SURE = -1.5;
/** A reading that leads another name by less than this is only asked about. */
const LEAD = 2;
/** Other names this close behind are offered too. */
const SPREAD = 3;
const MAX_RIVALS = 2;
const MAX_STEPS = 30;

/** Looks for a request for one of `names` that fits the sound nearly as well as the first reading. */
export async function readAgain(
  { sound, whole, transcript }: Hearing,
  names: string[],
  tokens: Tokens,
): Promise<Heard | undefined> {
  const first = plain(transcript.text);
  const everyday = EVERYDAY_WORDS.filter((word) => !names.some((name) => plain(name) === word));
  if (everyday.includes(first) && transcript.score > SURE) return { text: transcript.text };

  const limits = { floor: transcript.score - WIDEST_MARGIN, spread: SPREAD, maxSteps: MAX_STEPS };
  const found = await decodeWithin(whole.first, requestGrammar(names, tokens), limits);
  const readings = found.map((each) => ({ ...each, text: tokens.toText(each.tokens) }));
  const [best, ...others] = oneForEachName(readings, names);
  if (!best) return;
  const { text } = best;
  const second = plain(text);
  const margin = transcript.score - best.score;
  const rivals = others.slice(0, MAX_RIVALS).map((other) => other.text);

  const changed = wordsIn(text).filter((word) => !wordsIn(first).includes(word));
  if (margin < marginToAct(changed.join(" ").length)) {
    let doubted = leavesOut(first, second) || others.some(({ score }) => score > best.score - LEAD);
    const fit = best.score - whole.speechScore;
    // "up" must not open "help", nor "on" "home", whatever the first reading made of it.
    for (const word of everyday) doubted ||= (await whole.fit(word, fit)) > fit;
    return doubted ? { text, doubted, rivals } : { text };
  }
  const isLone = closeUp(sound.audio).loudMs <= LONGEST_LONE_MS && wordsIn(first).length <= 3;
  const widest = Math.max(marginToAsk(second.length), isLone ? LONE_MARGIN_TO_ASK : 0);
  return margin < widest ? { text, doubted: true, rivals } : undefined;
}

/** The model scores a reading that stops short too well, and the rest may have named another page. */
const leavesOut = (first: string, second: string) =>
  first.includes(`${second} `) ||
  second.length < first.length / 2 ||
  (/\d/.test(first) && !/\d/.test(second));

/** The first reading of each name. "product" is the same as "products", and "home" as "home page". */
function oneForEachName<Reading extends Heard>(readings: Reading[], names: string[]): Reading[] {
  const stems = (text: string) => ` ${wordsIn(text).map(stemOf).join(" ")} `;
  const longestFirst = names.map(stems).sort((a, b) => b.length - a.length);
  const named = readings.map(
    ({ text }) => longestFirst.find((name) => stems(text).endsWith(name)) ?? "",
  );
  const firstLike = (name = "") =>
    named.findIndex((other) => name.includes(other) || other.includes(name));
  return readings.filter((_, at) => firstLike(named[at]) === at);
}
