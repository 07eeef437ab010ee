import { isBuiltOn, soundsTheSame, spellingLikeness } from "../../text/likeness";
import { stemOf } from "../../text/words";
import { isBreak, partOf, type Clause } from "../clause";
import { isQuantity } from "../numbers";
import { blankText, isFreeText, optionsIn, readBlank } from "./blanks";
import { isBlank, type BlankPart, type Part } from "./parse";

/** How a phrase lies over a clause. */
export type Fit = {
  payload: Record<string, unknown>;
  /** How many of the phrase's words were said, and how many of those imperfectly. */
  heard: number;
  slips: number;
  /** How many blanks hold a value that their field's type vouches for, and how many an unsure one. */
  checked: number;
  unsure: number;
  /** The blanks that are empty, or hold words that don't suit their field. */
  lacking: { field: string; said?: string; isAmount?: boolean }[];
};

const EMPTY: Fit = { payload: {}, heard: 0, slips: 0, checked: 0, unsure: 0, lacking: [] };
const MAX_TYPED_BLANK_WORDS = 8;
const MAX_BLANK_WORDS = 40;
const MAX_NAME_WORDS = 16;
const MAX_SHORT_TEXT_WORDS = 3;

function isSlip(said: string, word: string): boolean {
  if (/\d/.test(said + word) || isBuiltOn(said, word)) return false;
  if (stemOf(said) === stemOf(word)) return true;
  // "decrease" is no slip for "increase".
  if (said[0] === word[0] && spellingLikeness(said, word) > 0.76) return true;
  return /^[a-z]+$/.test(said) && soundsTheSame(said, word);
}

/** "search for lamps please" ends in a courtesy. "Apocalypse Now" and a whole message do not. */
function endOfText(clause: Clause, from: number): number {
  const { text, tokens, core } = clause;
  const isCapital = /\p{Lu}/u.test(text.charAt(tokens[core.to]?.start ?? -1));
  const isShort = core.to > from && core.to - from <= MAX_SHORT_TEXT_WORDS;
  return isBreak(clause, core.to) || (isShort && !isCapital) ? core.to : tokens.length;
}

/** "several" in the place of a number says more than any other misfit: it asks how many. */
export const meritOf = ({ heard, slips, checked, unsure, lacking }: Fit) =>
  heard -
  slips / 2 +
  checked / 4 -
  unsure / 2 -
  lacking.reduce((cost, { isAmount }) => cost + (isAmount ? 0.4 : 0.75), 0);

/** The best way to lay the parts over all of the clause's words from `start` on. */
export const fit = (parts: Part[], clause: Clause, start: number): Fit | undefined =>
  bestFits(parts, clause, start, 1)[0];

/** Up to `most` such ways, the best first. */
export function bestFits(parts: Part[], clause: Clause, start: number, most: number): Fit[] {
  const { words, lexicon, core } = clause;
  const isArticle = lexicon.articles.has;
  const isWeighty = (at: number) =>
    clause.negations.includes(at) || isQuantity(words[at] ?? "", lexicon);
  const known = new Map<string, Fit[]>();

  function from(place: number, at: number): Fit[] {
    const key = `${place} ${at}`;
    if (!known.has(key)) {
      const part = parts[place];
      const ends = at >= core.to ? [EMPTY] : [];
      const ways = isBlank(part) ? fillings(part, place, at) : part ? steps(part, place, at) : ends;
      known.set(key, ways.sort((a, b) => meritOf(b) - meritOf(a)).slice(0, most));
    }
    return known.get(key) ?? [];
  }

  function steps(word: string, place: number, at: number): Fit[] {
    const ways: Fit[] = [];
    const [said = "", next] = words.slice(at, at + 2);
    const step = (partCount: number, wordCount: number, heard: number, slips = 0, unsure = 0) => {
      for (const rest of from(place + partCount, at + wordCount))
        ways.push({
          ...rest,
          heard: rest.heard + heard,
          slips: rest.slips + slips,
          unsure: rest.unsure + unsure,
        });
    };
    if (said === word) step(1, 1, 1);
    else if (said && !isWeighty(at) && isSlip(said, word)) {
      // "removed the lamp" tells of something, where "remove the lamp" asks for it.
      const isOtherTense = !place && said.startsWith(word.slice(0, -1)) && stemOf(said) !== word;
      step(1, 1, 1, 1, isOtherTense ? 1 : 0);
    }
    if (next && said + next === word) step(1, 2, 1);
    if (said === `${word}${parts[place + 1]}`) step(2, 1, 2);
    // Articles come and go: "add it to the cart", "add it to cart".
    if (isArticle(word)) step(1, 0, 0);
    if (place && isArticle(said) && !isArticle(words[at - 1])) step(0, 1, 0);
    return ways;
  }

  function fillings({ field, schema, spans }: BlankPart, place: number, start: number): Fit[] {
    // In "show me mugs", "me" belongs to the verb.
    const verbLength = place ? lexicon.commands.lengthAt(words, start - 1) : 0;
    const isOwnVerb =
      verbLength > 0 && lexicon.isSmall(words[start]) && lexicon.selves.has(words[start]);
    const at = isOwnVerb && !isArticle(words[start]) && start + 1 < core.to ? start + 1 : start;
    const isFree = spans !== "name" && isFreeText(schema);
    const isLast = place === parts.length - 1;
    const before = parts[place - 1];
    const takesOrdinal = isLast || (typeof before === "string" && isArticle(before));

    const skipped = place && !spans ? from(place + 1, at) : [];
    const ways = skipped.map((rest) => ({ ...rest, lacking: [{ field }, ...rest.lacking] }));
    // A last blank may hold a word that closes other requests, as "forty too" does.
    const nearest = isLast ? Math.max(isFree ? endOfText(clause, at) : core.to, at + 1) : at + 1;
    const longest = { name: MAX_NAME_WORDS, text: Infinity, value: MAX_BLANK_WORDS }[
      spans ?? "value"
    ];
    const furthest = Math.min(
      isLast ? words.length : core.to,
      isLast && !spans ? Infinity : at + longest,
    );

    function filled(rest: Fit, to: number): Fit {
      if (spans) return { ...rest, payload: { [field]: { from: at, to }, ...rest.payload } };
      const taken = partOf(clause, at, to);
      const isReadable = isFree || !!schema?.format || to - at <= MAX_TYPED_BLANK_WORDS;
      const blank = isReadable ? readBlank(taken, schema, takesOrdinal) : undefined;
      if (!blank) {
        const isAmount =
          !optionsIn(schema).length && taken.words.some((word) => isQuantity(word, lexicon));
        return { ...rest, lacking: [{ field, said: blankText(taken), isAmount }, ...rest.lacking] };
      }
      const payload = { [field]: blank.value, ...rest.payload };
      const checked = rest.checked + (isFree ? 0 : 1);
      return { ...rest, payload, checked, unsure: rest.unsure + (blank.unsure ? 1 : 0) };
    }

    const isNegated = (to: number) =>
      spans
        ? clause.negations.some((each) => each >= at && each < to)
        : partOf(clause, at, to).negations.length;
    for (let to = nearest; to <= furthest; to++) {
      const rests = from(place + 1, to);
      if (!rests.length || (!place && isNegated(to))) continue;
      ways.push(...rests.map((rest) => filled(rest, to)));
    }
    return ways;
  }

  return from(0, start);
}
