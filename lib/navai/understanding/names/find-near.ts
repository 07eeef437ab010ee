import { isBuiltOn, soundLikeness, spellingLikeness } from "../../text/likeness";
import { soundOfAll } from "../../text/sound";
import { leftoverOf, type Clause, type Span } from "../clause";
import { pairsOf, type Catalog } from "./catalog";
import type { Match, Term } from "./types";

const SHORTLIST = 8;
const MAX_WORDS = 12;
const MAX_LEFTOVER = 2;
const FLOOR = 0.66;
/** A near match never scores as high as the right words in another form. */
const CEILING = 0.93;

/** The few terms worth comparing letter by letter: those that share the most letter pairs. */
function shortlist(pairs: Set<string>, { terms, byPair, pairCounts }: Catalog): Term[] {
  const shared = new Uint16Array(terms.length);
  for (const pair of pairs) for (const at of byPair.get(pair) ?? []) shared[at]!++;

  const best: { at: number; share: number }[] = [];
  let least = 0.1;
  for (let at = 0; at < shared.length; at++) {
    const share = shared[at]! / (pairCounts[at]! + pairs.size);
    if (share <= least) continue;
    best.push({ at, share });
    best.sort((a, b) => b.share - a.share).splice(SHORTLIST);
    least = best[SHORTLIST - 1]?.share ?? least;
  }
  const top = best[0]?.share ?? 0;
  return best.flatMap(({ at, share }) => (share > top * 0.6 && terms[at]) || []);
}

/** What two phrases don't share at either end: "import" and "export" of "… data". */
function differences(a: string[], b: string[]): [string[], string[]] {
  if (!a.length || !b.length) return [a, b];
  if (a[0] === b[0]) return differences(a.slice(1), b.slice(1));
  if (a[a.length - 1] === b[b.length - 1]) return differences(a.slice(0, -1), b.slice(0, -1));
  return [a, b];
}

const digitsOf = (text: string) => text.replace(/\D/g, "");

type Said = Span & { words: string[]; key: string; sound: string; floor: number };

function compare(said: Said, term: Term, maySoundAlike: boolean): Match | undefined {
  if (said.key === term.key || term.key.length < 3) return undefined;
  let spelling = spellingLikeness(said.key, term.key, said.floor);
  let sound =
    maySoundAlike && /^[a-z]+$/.test(said.key)
      ? soundLikeness(said.sound, term.sound, said.floor)
      : 0;
  if (Math.max(spelling, sound) < said.floor) return undefined;

  const [ours, theirs] = differences(said.words, term.words);
  const [a, b] = [ours.join(""), theirs.join("")];
  if (digitsOf(a) !== digitsOf(b) || isBuiltOn(a, b)) return undefined;
  if (ours.length < said.words.length) {
    // Shared words must not carry a different one, so the difference counts for half.
    const difference = spellingLikeness(a, b);
    // A slip seldom changes how a word begins, so there they count for nothing.
    spelling = a[0] === b[0] ? (spelling + difference) / 2 : difference;
    sound = (sound + soundLikeness(soundOfAll(ours), soundOfAll(theirs))) / 2;
  }
  const by = sound > spelling ? "sound" : "spelling";
  return {
    term,
    from: said.from,
    to: said.to,
    by,
    quality: Math.min(CEILING, Math.max(spelling, sound)),
  };
}

/** Misspelt and misheard names. They must be nearly all that was said, or any talk would match. */
export function findNear(clause: Clause, catalog: Catalog): Match[] {
  const { words, content, verb } = clause;
  const [first, last] = [content[0], content[content.length - 1]];
  if (first === undefined || last === undefined || content.length > MAX_WORDS) return [];

  const spans: Said[] = [];
  // A name may be heard as small words, as in "my crow phone", so spans reach into the wrapping.
  for (let from = Math.max(0, first - 2); from <= last; from++) {
    for (let to = Math.max(from, first) + 1; to <= Math.min(words.length, last + 2); to++) {
      const leftover = leftoverOf(clause, { from, to });
      if (leftover > MAX_LEFTOVER || leftover === content.length) continue;
      if (from < verb && from > 0) continue;
      const said = words.slice(from, to);
      const key = said.join("");
      if (key.length < 3 || key.length > catalog.longestKey * 1.5) continue;
      // Each word left out costs score, so the rest must be that much closer.
      const floor = FLOOR + 0.06 * leftover;
      spans.push({ from, to, words: said, key, floor, sound: soundOfAll(said) });
    }
  }
  if (!spans.length) return [];

  const core = words.slice(first, last + 1);
  const pairs = pairsOf(core.join(""), soundOfAll(core));
  const matches: Match[] = [];
  for (const term of shortlist(pairs, catalog)) {
    for (const said of spans) {
      // A lone word was probably typed, and "perfil" is no way to spell "profile".
      const match = compare(said, term, words.length > 1 || said.sound === term.sound);
      if (match) matches.push(match);
    }
  }
  return matches;
}
