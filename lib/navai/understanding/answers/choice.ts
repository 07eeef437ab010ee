import { partOf, saidIn, type Clause } from "../clause";
import { findOption } from "../names/options";
import { ordinalIn, readNumber } from "../numbers";
import { DOUBTFUL } from "../scores";
import type { Candidate, Choice, Context } from "../types";
import { readVerdict } from "../verdict";
import { actionOf, answer, ASKED } from "./answer";

/** A part of a choice's name yields to a page that has it as its whole name. */
const PART_OF_NAME = 0.94;

/** "one" is a number alone, but a pronoun in "the second one" and "the privacy one". */
function withoutPronoun(clause: Clause): Clause {
  const { words, core, lexicon } = clause;
  const endsInOne = readNumber(words[core.to - 1] ?? "", { lexicon }) === "1";
  const follows = clause.content.some(
    (at) => at < core.to - 1 && !lexicon.valueLabels.has(words[at]) && !isPointer(clause, at),
  );
  return endsInOne && follows ? partOf(clause, 0, core.to - 1) : clause;
}

const isPointer = ({ words, lexicon }: Clause, at: number) => lexicon.pointers.has(words[at]);

/** The place, from 1, that "the second one", "number two" or "the last" points to among `count`. */
export function placeIn(said: Clause, count: number): number | undefined {
  const clause = withoutPronoun(said);
  const { words, content, lexicon } = clause;
  const [at = -1, another] = content.filter((place) => !isPointer(clause, place));
  if (another !== undefined) return undefined;
  if (lexicon.last.has(words[at])) return count;
  return (
    ordinalIn(words, at, lexicon) ?? (Number(readNumber(words[at] ?? "", { lexicon })) || undefined)
  );
}

/** A yes, or "that one", which counts as a casual one. */
function assentIn(clause: Clause) {
  const { words, core, lexicon } = clause;
  const verdict = readVerdict(saidIn(clause, { from: 0, to: words.length }));
  const length = core.to - core.from;
  const points = length > 1 && lexicon.pointers.lengthAt(words, core.from) === length;
  return verdict === "no" ? undefined : (verdict ?? (points ? "casual" : undefined));
}

/** The answer to "Did you mean…": a yes, a place in the list, or a name. */
export function chosen(clause: Clause, choices: Choice[], { spoken }: Context): Candidate[] {
  const take = (choice: Choice, score: number) =>
    answer(clause, { action: actionOf(choice), choice }, score);
  const assent = assentIn(clause);
  if (assent) {
    const inPassing = spoken && assent === "casual";
    const isClear = ({ call, isGuess }: Choice) =>
      choices.length === 1 && !(inPassing && (call || isGuess));
    return choices.map((choice) => take(choice, isClear(choice) ? ASKED : DOUBTFUL));
  }

  const names = choices.map(({ name }) => name);
  const exact =
    choices[names.findIndex((name) => name.toLowerCase() === saidIn(clause).toLowerCase())];
  const clear = exact ?? choices[(placeIn(clause, choices.length) ?? 0) - 1];
  if (clear) return [take(clear, ASKED)];
  const named = findOption(withoutPronoun(clause), names);
  const choice = named && !named.leftover && choices[names.indexOf(named.option)];
  return choice ? [take(choice, PART_OF_NAME)] : [];
}
