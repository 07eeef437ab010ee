import type { ControlVerb } from "../../languages/on-page/types";
import type { Clause, Span } from "../clause";
import { bestFits } from "../phrases/fit";
import { isBlank } from "../phrases/parse";
import { speeches, speechOf, type Speech } from "./speech";

/** One way to read a clause as a verb with its blanks. Without a verb, it may be a bare name. */
export type Command = {
  speech: Speech;
  verb?: ControlVerb;
  phrase: string;
  /** Where its verb begins. */
  from: number;
  control?: Span;
  text?: Span;
  /** What the phrase itself sets the text to. */
  fixed?: string;
};

/** A sentence seldom splits in more ways between a name and a text. */
const MAX_SPLITS = 16;
const MAX_BARE_WORDS = 16;

/** These have no word that orders anything, so any sentence may look like one. */
const STATEMENTS: (ControlVerb | undefined)[] = [undefined, "tell", "pair"];

export const givesOrder = ({ verb }: Command) => !STATEMENTS.includes(verb);

function commandsOf(speech: Speech, clause: Clause) {
  const said = new Set(clause.words);
  // A verb counts only word for word, since "pick" and "tick" do different things.
  const isSaid = (word: string) => said.has(word) || speech.lexicon.articles.has(word);
  const starts = [...clause.starts].reverse();
  return speech.templates
    .filter(({ parts }) => parts.every((part) => isBlank(part) || isSaid(part)))
    .flatMap(({ verb, text: phrase, parts, fixed }) =>
      starts.flatMap((from) =>
        bestFits(parts, clause, from, MAX_SPLITS)
          .filter(({ slips }) => !slips)
          .map(({ payload, heard }) => ({
            ...(payload as Pick<Command, "control" | "text">),
            fixed: fixed.text as string | undefined,
            speech,
            verb,
            phrase,
            from,
            heard,
          })),
      ),
    );
}

const known = new WeakMap<Clause, Command[]>();

/**
 * The clause's readings, the likeliest first. Every language is tried, since a page's names are
 * often in another one than the visitor's verb.
 */
export function commandsIn(clause: Clause): Command[] {
  if (!known.has(clause)) known.set(clause, readCommands(clause));
  return known.get(clause) ?? [];
}

function readCommands(clause: Clause): Command[] {
  const { words, starts, core, lexicon } = clause;
  const own = speechOf(lexicon);
  const withVerb = [own, ...speeches().filter((speech) => speech !== own)]
    .flatMap((speech) => commandsOf(speech, clause))
    // The "ein" of "stelle … auf 5 ein" belongs to the verb.
    .sort((a, b) => b.heard - a.heard);
  // A closing courtesy may be part of a name, as in "buy now".
  const bare = [...new Set([core.to, words.length])]
    .flatMap((to) => starts.map((from) => ({ from, to })).reverse())
    .filter(({ from, to }) => to - from <= MAX_BARE_WORDS)
    .map((control) => ({ speech: own, control, phrase: "{control}", from: control.from }));
  return [...withVerb, ...bare];
}
