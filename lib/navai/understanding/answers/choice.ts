import { partOf, saidIn, type Clause } from "../clause";
import { findOption } from "../names/options";
import { isQuantity, readNumber } from "../numbers";
import { placeIn } from "../place";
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
    (at) =>
      at < core.to - 1 && !lexicon.valueLabels.has(words[at]) && !lexicon.pointers.has(words[at]),
  );
  return endsInOne && follows ? partOf(clause, 0, core.to - 1) : clause;
}

const isCount = ({ words, lexicon }: Clause, at: number) =>
  isQuantity(words[at] ?? "", lexicon) || lexicon.last.has(words[at]);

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
  // A lone "to" or "for" is only a number to a recogniser.
  const placeOf = ({ words, core, content, lexicon }: Clause) =>
    content.length ? placeIn(words.slice(0, core.to), choices.length, lexicon) : undefined;
  const clear = exact ?? choices[(placeOf(clause) ?? 0) - 1];
  if (clear) return [take(clear, ASKED)];

  const said = withoutPronoun(clause);
  const named = findOption(said, names);
  const choice = named && !named.leftover && choices[names.indexOf(named.option)];
  // "2024" may pick "report 2024", but "tab three" does not pick "step three".
  const isMeant = choice && (placeOf(said) || !named.used.every((at) => isCount(said, at)));
  return isMeant ? [take(choice, PART_OF_NAME)] : [];
}
