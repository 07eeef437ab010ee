import { UserFacingError } from "../../functions/errors";
import { wordsIn } from "../../text/words";
import { lexiconFor } from "../../understanding/lexicon";
import { withDigits } from "../../understanding/on-page/labels";
import { mentions } from "../../understanding/on-page/speech";
import { readValue } from "../../understanding/values";
import { nudge, rangeOf, slide } from "../actions/slide";
import { afterRender } from "../actions/wait";
import { isTag } from "../element/scopes";
import { valueOf } from "../element/state";
import type { Found } from "../found";
import { labelOf } from "./label";
import type { Step, Voice } from "./types";

/** A value that has only a name is found by trying each. */
const MAX_NAMED_VALUES = 400;

export function checkRange(element: HTMLElement, wanted: number, label: string, { say }: Voice) {
  const { min, max } = rangeOf(element);
  if (wanted < min) throw new UserFacingError(say.atLeast(label, min));
  if (wanted > max) throw new UserFacingError(say.atMost(label, max));
}

function moving(
  found: Found,
  move: (signal: AbortSignal) => Promise<unknown>,
  { say }: Voice,
  wanted?: number,
) {
  const { element } = found;
  return async function run({ signal }: { signal: AbortSignal }) {
    const before = rangeOf(element).now;
    await move(signal);
    await afterRender();
    if (rangeOf(element).now === before && before !== wanted)
      throw new UserFacingError(say.unchanged);
    return say.holds(labelOf(found, say), valueOf(element));
  };
}

function keyOf(text: string): string {
  const words = wordsIn(text);
  return withDigits(words, lexiconFor(words)).join(" ");
}

/** Goes through the values until one reads "March" or "2 minutes", and back if none does. */
async function slideToName(element: HTMLElement, text: string, signal: AbortSignal) {
  const { now, min } = rangeOf(element);
  const isThere = () =>
    keyOf(valueOf(element)) === keyOf(text) ||
    (!/\d/.test(keyOf(text)) && keyOf(valueOf(element)).includes(keyOf(text)));
  if (!isThere() && Number.isFinite(min)) await slide(element, min, signal);
  for (let tried = 0; tried < MAX_NAMED_VALUES && !isThere() && !signal.aborted; tried++) {
    if (!(await nudge(element, true)) || rangeOf(element).now === min) break;
  }
  if (isThere()) return true;
  await slide(element, now, new AbortController().signal);
  return false;
}

export function sliding(found: Found, text: string, voice: Voice): Step {
  const { element } = found;
  const { say, language } = voice;
  const label = labelOf(found, say);
  const { now, min, max } = rangeOf(element);
  const step = { question: say.askChoose(label, text), enters: text };
  const number =
    readValue(text, "number", { language }) ?? /^-?[\d.]+(?= |$)/.exec(keyOf(text))?.[0];
  // The "2" of "2 minutes" is not its value, where that counts seconds.
  const hasOwnUnits =
    /\D /.test(`${keyOf(text)} `) &&
    /\d/.test(valueOf(element)) &&
    !valueOf(element).includes(`${now}`);
  const end = mentions(text, "least", true) ? min : mentions(text, "most", true) ? max : NaN;
  const wanted = Number.isFinite(end) ? end : hasOwnUnits ? NaN : Number(number);

  if (!Number.isNaN(wanted)) {
    checkRange(element, wanted, label, voice);
    return {
      ...step,
      run: moving(found, (signal) => slide(element, wanted, signal), voice, wanted),
    };
  }
  const unsuited = new UserFacingError(say.unsuited(label, text));
  if (!element.ariaValueText || isTag(element, "input")) throw unsuited;
  return {
    ...step,
    async run({ signal }) {
      if (!(await slideToName(element, text, signal))) throw unsuited;
      return say.holds(label, valueOf(element));
    },
  };
}

/** Moves it by the amount, or else by one of its own steps. */
export function nudging(found: Found, sign: 1 | -1, amount: string, voice: Voice): Step {
  const { element } = found;
  const { say, language } = voice;
  const label = labelOf(found, say);
  const { now, step } = rangeOf(element);
  const by = amount ? Number(readValue(amount, "number", { language })) : step;
  if (Number.isNaN(by)) throw new UserFacingError(say.unsuited(label, amount));
  // Rounded, or 0.1 and 0.2 would make a long number.
  const wanted = Number((now + sign * by).toPrecision(12));
  const usesKey = !amount && !isTag(element, "input");
  checkRange(element, usesKey ? now + sign * 1e-9 : wanted, label, voice);
  const move = (signal: AbortSignal) =>
    usesKey ? nudge(element, sign > 0) : slide(element, wanted, signal);
  return {
    question: say.askChoose(label, `${sign > 0 ? "+" : "−"}${by}`),
    run: moving(found, move, voice),
  };
}
