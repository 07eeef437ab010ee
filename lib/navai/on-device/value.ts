import type { Heard } from "./listener";
import type { Hearing, Take } from "./take";
import { EVERYDAY_WORDS, plain } from "./words";

// A margin says how much less likely than the first reading a value may be, as a natural logarithm.
const MARGIN_TO_ACT = 4;
const MARGIN_TO_ASK = 6;
const EVERYDAY_MARGIN_TO_ASK = 2.5;
/** A value that leads another by less than this is only asked about. */
const LEAD = 1;
/** Any value comes close to a reading that itself fits badly, so margins count from this at least. */
const LEAST_YARDSTICK = -1.5;
const LONGEST_VALUE_MS = 1500;

/** How likely each value is, as a share of the take's own best reading. */
async function oddsIn(take: Take, values: string[]): Promise<number[]> {
  const best = Math.max(LEAST_YARDSTICK, (await take.transcribe()).score - take.speechScore);
  const floor = best - MARGIN_TO_ASK;
  const odds = [];
  for (const value of values) {
    const fit = await take.fit(value, floor);
    odds.push(fit > floor ? Math.exp(fit - best) : 0);
  }
  return odds;
}

/** Looks in the sound for one of the `values` that a question asked for: "For." was "four". */
export async function findValue(
  { closeUp, whole, transcript, take, isFaint, isInvented }: Hearing,
  values: string[],
): Promise<Heard | undefined> {
  if (closeUp.loudMs > LONGEST_VALUE_MS || (isFaint && isInvented)) return;

  const inWhole = await oddsIn(whole, values);
  const inClose = await oddsIn(await take(closeUp.audio), values);
  const marginAt = (at: number) => -Math.log(((inWhole[at] ?? 0) + (inClose[at] ?? 0)) / 2);
  const [best, next] = values
    .map((text, at) => ({ text, margin: marginAt(at) }))
    .sort((a, b) => a.margin - b.margin);

  // "on" must not open "one", nor "wait" "eight".
  const isEveryday = EVERYDAY_WORDS.includes(plain(transcript.text));
  if (!best || best.margin > (isEveryday ? EVERYDAY_MARGIN_TO_ASK : MARGIN_TO_ASK)) return;
  if (next && next.margin - best.margin < LEAD)
    return { text: best.text, doubted: true, rivals: [next.text] };
  return { text: best.text, doubted: isEveryday || best.margin > MARGIN_TO_ACT };
}
