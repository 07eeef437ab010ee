import { soundLikeness } from "../text/likeness";
import { soundOfAll } from "../text/sound";
import type { WordList } from "../text/word-list";
import { originalOf, range, textsOf, wordsOf, type Word } from "../text/words";
import { inAnyLanguage, lexiconFor, type Lexicon } from "./lexicon";
import { isQuantity } from "./numbers";

/**
 * A `command` asks for a page ("open …"), and a `question` or a wish may. A `statement` may be talk
 * in the room. `plain` is the rest: a bare name, or a request with a verb of its own ("pay my bill").
 */
export type Mood = "command" | "question" | "statement" | "plain";

/** One request's words, read once for every source of candidates. Numbers are places in `words`. */
export type Clause = {
  /** All that was said, of which the clause may be a part. */
  text: string;
  tokens: Word[];
  words: string[];
  lexicon: Lexicon;
  /** Where the request may begin: at 0, and after each opening courtesy. */
  starts: number[];
  /** The request without its courtesies. */
  core: Span;
  /** How many opening words are a verb such as "open", perhaps misheard. */
  verb: number;
  /** The words that carry meaning. */
  content: number[];
  negations: number[];
  mood: Mood;
  /** It forbids something: "don't open settings". */
  refuses: boolean;
  /** It tells of a trouble: "my card hasn't come". */
  complains: boolean;
  /** It follows "no, I meant". */
  corrects?: boolean;
  /** It follows a "never mind" that may be about it. */
  hedged?: boolean;
};

/** The words from `from` up to, but not including, `to`. */
export type Span = { from: number; to: number };

const MAX_COURTESIES = 6;

export function readClause(text: string, language?: string): Clause {
  const tokens = wordsOf(text);
  return clauseOf(text, tokens, lexiconFor(textsOf(tokens), language));
}

/** Some of a clause's words, as a clause of their own. */
export const partOf = ({ text, tokens, lexicon }: Clause, from: number, to = tokens.length) =>
  clauseOf(text, tokens.slice(from, to), lexicon);

/** These words as the visitor wrote them. */
export const saidIn = (clause: Clause, { from, to } = clause.core) =>
  originalOf(clause.text, clause.tokens.slice(from, to));

/** Whether punctuation, or an end of the clause, lies just before the word at `at`. */
export function isBreak({ text, tokens }: Clause, at: number): boolean {
  const [before, after] = [tokens[at - 1], tokens[at]];
  return !before || !after || /[,;.!?…]\s|[;—]|\s-\s/.test(text.slice(before.end, after.start));
}

/** How many meaningful words the span leaves unexplained. */
export const leftoverOf = ({ content }: Clause, { from, to }: Span) =>
  content.filter((at) => at < from || at >= to).length;

export function clauseOf(text: string, tokens: Word[], lexicon: Lexicon): Clause {
  const words = textsOf(tokens);
  const starts = startsOf(words, lexicon);
  const from = starts[starts.length - 1] ?? 0;
  const core = { from, to: endOf(words, from, lexicon) };
  const verb = soundedVerbLength(words, lexicon);
  const { commands, wishes, questions, particles, isFiller } = lexicon;
  // "who" changes what is asked of a name, and "how many" does not.
  const question = questions.lengthAt(words, from);
  const opening =
    from +
    Math.max(
      commands.lengthAt(words, from),
      wishes.lengthAt(words, from),
      question > 1 ? question : 0,
    );

  const isWrapping = (at: number) =>
    at < Math.max(verb, opening) ||
    at >= core.to ||
    isFiller(words[at]) ||
    (particles.has(words[at]) && isFiller(words[at - 1]));
  const meaningful = range(0, words.length).filter((at) => !isWrapping(at));
  const mood = moodOf({ text, words, lexicon, starts, core, verb, content: meaningful });
  const { negations, complains } = negationsIn(words, mood, lexicon);
  const content = range(0, words.length).filter((at) => negations.includes(at) || !isWrapping(at));
  const refuses = starts.some((at) => lexicon.refusals.lengthAt(words, at));
  return {
    text,
    tokens,
    words,
    lexicon,
    starts,
    core,
    verb,
    content,
    negations,
    mood,
    refuses,
    complains,
  };
}

function startsOf(words: string[], { courtesies }: Lexicon): number[] {
  const starts = [0];
  for (let at = 0; starts.length <= MAX_COURTESIES && courtesies.lengthAt(words, at);) {
    starts.push((at += courtesies.lengthAt(words, at)));
  }
  return starts;
}

function endOf(words: string[], from: number, lexicon: Lexicon, to = words.length): number {
  const kept = words.slice(0, to);
  const closing = range(Math.max(from, to - 3), to).find(
    (at) => lexicon.closings.lengthAt(kept, at) === to - at,
  );
  return closing === undefined ? to : endOf(words, from, lexicon, closing);
}

/** How many of the first words sound like a command: 2 in "shall me help". */
function soundedVerbLength(words: string[], lexicon: Lexicon): number {
  const { commandSounds: verbs, courtesies } = lexicon;
  let best = { length: 0, likeness: 0.66 };
  for (let length = 1; length <= Math.min(3, words.length - 1); length++) {
    const last = words[length - 1] ?? "";
    if (isQuantity(last, lexicon) && !courtesies.has(last)) break;
    const said = soundOfAll(words.slice(0, length));
    const likeness = Math.max(...verbs.map((verb) => soundLikeness(said, verb, best.likeness)));
    if (likeness > best.likeness) best = { length, likeness };
  }
  return best.length;
}

function moodOf(
  clause: Omit<Clause, "tokens" | "negations" | "mood" | "refuses" | "complains">,
): Mood {
  const { text, words, lexicon, starts, core, verb, content } = clause;
  const { commands, wishes, questions, subjects, auxiliaries, articles, asking } = lexicon;
  const opens = (list: WordList, at = core.from) => list.lengthAt(words, at);

  if (opens(commands)) return "command";
  const wish = Math.max(...starts.map((at) => opens(wishes, at)));
  if (wish && wish >= opens(subjects)) return "question";
  if (verb && content.length <= 3 && !opens(subjects)) return "command";
  if (opens(questions)) return "question";

  const later = range(core.from + 1, words.length);
  const isSentence =
    opens(subjects) ||
    later.some((at) => opens(auxiliaries, at)) ||
    (opens(articles) && content.length > 3);
  if (!isSentence) return "plain";
  const asksAt = (at: number) => opens(asking, at) || opens(wishes, at) > 1;
  return text.includes("?") || range(0, words.length).some(asksAt) ? "question" : "statement";
}

/** The negations that may forbid, and whether others only tell of a trouble: "it hasn't come". */
function negationsIn(words: string[], mood: Mood, { complaints, commands, isFiller }: Lexicon) {
  const mayComplain = mood === "question" || mood === "statement";
  const isMeaningful = (at: number) => !!words[at] && !isFiller(words[at]);
  const negations: number[] = [];
  let complains = false;

  for (let at = 0; at < words.length; at++) {
    const negation = inAnyLanguage("negations").lengthAt(words, at);
    // "the shoes don't fit"
    const isInStory = negation > 0 && isMeaningful(at - 1) && isMeaningful(at + negation);
    const complaint = mayComplain && (complaints.lengthAt(words, at) || (isInStory && negation));
    if (complaint && !commands.lengthAt(words, at + complaint)) {
      complains = true;
      at += complaint - 1;
    } else negations.push(...range(at, at + negation));
  }
  return { negations, complains };
}
