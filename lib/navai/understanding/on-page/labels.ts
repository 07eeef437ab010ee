import { remembered } from "../../remembered";
import { remembering } from "../../text/remember";
import { range, wordsIn } from "../../text/words";
import { clauseOf, leftoverOf, type Clause } from "../clause";
import { inAnyLanguage, type Lexicon } from "../lexicon";
import { buildCatalog, openingOf, type Catalog } from "../names/catalog";
import { findNear } from "../names/find-near";
import { findWhole } from "../names/find-words";
import { nameStemOf } from "../names/stems";
import type { Match } from "../names/types";
import { readNumber, readOrdinal } from "../numbers";
import { mentions, reworded } from "./speech";

/** How well words give a label, from the best down. `start` is also the whole of it in other words. */
export const FITS = ["whole", "start", "part", "slip"] as const;
export type Fit = (typeof FITS)[number];

const SLIP_QUALITY = 0.8;
/** What need not be said of "Unread (3)" and "3 Notifications". */
const COUNT = /^\d+\+? (?=\D)|\(\d+\+?\)$/g;

/** "twenty two" as 22, and "second" and "2nd" as 2. */
export function withDigits(words: string[], lexicon: Lexicon): string[] {
  const { cardinals, scales } = lexicon.numbers;
  const isNumber = (word = "") => cardinals.has(word) || scales.has(word);
  const runs: string[] = [];
  words.forEach((word, at) => {
    const ordinal = readOrdinal(word, lexicon);
    const isJoined = isNumber(words[at - 1]) && (isNumber(word) || !!ordinal);
    runs.push(isJoined ? `${runs.pop()} ${ordinal ?? word}` : String(ordinal ?? word));
  });
  return runs.map((run) => (isNumber(run.split(" ")[0]) && readNumber(run, { lexicon })) || run);
}

const catalogOf = (labels: string[], lexicon: Lexicon, reword: boolean): Catalog =>
  buildCatalog(
    labels.map((label) => {
      const forms = [label, label.replace(COUNT, "")]
        .map(wordsIn)
        .map((words) => (reword ? reworded(words) : words))
        .flatMap((words) => [words, withDigits(words, lexicon)]);
      const [name = "", ...synonyms] = new Set(forms.map((words) => words.join(" ")));
      return { name, synonyms, path: "", description: "" };
    }),
  );

/** "edit" and "menu" only wrap a page's name, but may be all of a control's. */
function asName(words: string[], lexicon: Lexicon): Clause {
  const text = words.join(" ");
  const tokens = words.map((word) => ({ text: word, start: 0, end: text.length }));
  const places = range(0, words.length);
  const meaningful = places.filter((at) => !lexicon.isSmall(words[at]));
  const content = meaningful.length ? meaningful : places;
  return { ...clauseOf(text, [], lexicon), tokens, words, content, verb: 0 };
}

/** Names that hold each of the words whole, however short: "20" of "20 / page". */
function findParts({ words, content }: Clause, { byOpening }: Catalog): Match[] {
  const stems = content.map((at) => nameStemOf(words[at] ?? ""));
  return (byOpening.get(openingOf(stems[0] ?? "")) ?? [])
    .filter((term) => stems.every((stem) => term.stems.includes(stem)))
    .map((term) => ({ term, from: 0, to: words.length, by: "fragment", quality: 1 }));
}

// Each reading of a sentence asks about the same labels, and mostly about the same words.
const matchers = remembering<(words: string[]) => Map<string, Fit>>(40);

export const labelMatcherFor = (labels: string[], lexicon: Lexicon) =>
  matchers([lexicon.code, ...labels].join("\n"), () => {
    const [match, known] = [
      createLabelMatcher(labels, lexicon),
      remembering<Map<string, Fit>>(500),
    ];
    return (words) => known(words.join(" "), () => match(words));
  });

/** Gives a function that says which of the labels some words give, by the rules for a page's name. */
function createLabelMatcher(labels: string[], lexicon: Lexicon) {
  const catalogFor = remembered((reword: boolean) => catalogOf(labels, lexicon, reword));
  function fitOf({ by, term, quality }: Match, { words, content }: Clause): Fit | undefined {
    if (by === "spelling" || by === "sound") return quality >= SLIP_QUALITY ? "slip" : undefined;
    if (by === "exact" || by === "form") return "whole";
    const said = content.map((at) => nameStemOf(words[at] ?? ""));

    // "send" is not the gist of "Don't send", nor "1" of "First name".
    const unsaid = term.words.filter((word) => !words.includes(word));
    if (unsaid.some((_, at) => inAnyLanguage("negations").lengthAt(unsaid, at))) return undefined;
    const places = said.map((stem) => term.stems.indexOf(stem));
    const isInOrder = places.every((place, at) => place >= (places[at - 1] ?? 0));
    // "high to low" is the opposite of "low to high".
    if (!isInOrder && (mentions(term.label, "ascending") || mentions(term.label, "descending")))
      return undefined;
    if (by === "order") return "start";
    if (/^\d+$/.test(said.join("")) && !/\d/.test(labels[term.position] ?? "")) return undefined;
    return said.every((stem, at) => stem === term.stems[at]) ? "start" : "part";
  }

  return function match(words: string[]): Map<string, Fit> {
    const fits = new Map<string, Fit>();
    function collect(said: string[], reword: boolean, finders: (typeof findWhole)[]) {
      if (!said.length) return;
      const catalog = catalogFor(reword);
      for (const form of new Set([said, withDigits(said, lexicon)].map((each) => each.join(" ")))) {
        const clause = asName(form.split(" "), lexicon);
        for (const found of finders.flatMap((find) => find(clause, catalog))) {
          const own = leftoverOf(clause, found) ? undefined : fitOf(found, clause);
          const fit = reword && own === "whole" ? "start" : own;
          const label = labels[found.term.position] ?? "";
          const known = fits.get(label);
          if (fit && (!known || FITS.indexOf(fit) < FITS.indexOf(known))) fits.set(label, fit);
        }
      }
    }
    collect(words, false, [findWhole, findParts]);
    const isKnown = [...fits.values()].includes("whole");
    if (!isKnown) collect(reworded(words), true, [findWhole, findParts]);
    if (!fits.size) collect(words, false, [findNear]);
    return fits;
  };
}
