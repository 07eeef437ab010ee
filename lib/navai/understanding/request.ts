import { range } from "../text/words";
import { isBreak, partOf, type Clause, type Span } from "./clause";
import { isQuantity } from "./numbers";
import { commandsIn, givesOrder } from "./on-page/commands";

export const MAX_INPUT_LENGTH = 1000;

/** One utterance or typed line. */
export type Request = {
  /** What is left after a "never mind" or an "I mean". Missing when all of it was taken back. */
  meant?: Clause;
  /** How many words came before that. */
  takenBack: number;
  /** The stretches of `meant` that may each be a request: "add a lamp", "open the cart". */
  pieces: Span[];
};

/**
 * `isFollowUp` says that something came before, which a "never mind" can be about. In `dictation`,
 * only one that punctuation sets off takes anything back.
 */
export function readRequest(all: Clause, isFollowUp = false, dictation?: Span): Request {
  const isDictated = (at: number) =>
    !!dictation && at >= dictation.from && at < dictation.to && !isBreak(all, at);
  const marks = range(0, all.words.length).flatMap((at) =>
    isDictated(at) || isQuoted(all, at) ? [] : takeBackAt(all, at),
  );
  const meant = afterTakingBack(all, marks, isFollowUp);
  return { meant, takenBack: marks[0]?.from ?? 0, pieces: meant ? piecesOf(meant) : [] };
}

const QUOTATION = /"[^"]*"|“[^”]*”|„[^“”]*[“”]|«[^»]*»/g;

/** Whether the word stands in quotation marks that do not enclose all that was said. */
export function isQuoted({ text, tokens }: Clause, at: number): boolean {
  const start = tokens[at]?.start ?? -1;
  return [...text.matchAll(QUOTATION)].some(
    ({ 0: quoted, index }) => index > 0 && start > index && start < index + quoted.length,
  );
}

/** A retraction drops what came before it, and a correction replaces it. */
type TakeBack = Span & { retracts: boolean };

function takeBackAt(clause: Clause, from: number): TakeBack | [] {
  const { words, lexicon } = clause;
  const retraction = lexicon.retractions.lengthAt(words, from);
  const hesitation = lexicon.hesitations.lengthAt(words, from);
  const next = words[from + hesitation];
  // "two, no three" needs no second comma, and a last "sorry" takes nothing back.
  const isClosed = next
    ? isBreak(clause, from + hesitation) || (from > 0 && isQuantity(next, lexicon))
    : !lexicon.courtesies.has(words[from]);
  const isSetOff = isBreak(clause, from) && isClosed;
  const length =
    retraction || lexicon.corrections.lengthAt(words, from) || (isSetOff && hesitation);
  return length ? { from, to: from + length, retracts: retraction > 0 } : [];
}

function afterTakingBack(all: Clause, found: TakeBack[], isFollowUp: boolean): Clause | undefined {
  const [first] = found;
  if (!first) return all;

  const rest = partOf(all, Math.max(...found.map(({ to }) => to)));
  if (rest.core.from >= rest.core.to) return undefined;
  const retracts = found.some((each) => each.retracts);
  const hasEarlier = first.from ? partOf(all, 0, first.from).content.length > 0 : isFollowUp;
  // In "never mind the cart" and "open, no wait, the cart", the cart may be what is taken back.
  const isSetOff = !first.from && isBreak(all, first.to);
  const hedged = retracts
    ? !(hasEarlier || isSetOff) ||
      (rest.mood === "plain" && rest.content.length < 2 && !commandsIn(rest).some(givesOrder))
    : !hasEarlier && first.from > all.core.from;
  return { ...rest, corrects: !retracts, hedged };
}

function piecesOf(clause: Clause): Span[] {
  const { words, lexicon, core } = clause;
  const pieces: Span[] = [];
  let from = 0;
  for (let at = core.from + 1; at < core.to; at++) {
    const connector = lexicon.connectors.lengthAt(words, at);
    if (isQuoted(clause, at) && isQuoted(clause, at - 1)) continue;
    if (at <= from || at + connector >= core.to || !(connector || isBreak(clause, at))) continue;
    pieces.push({ from, to: at });
    from = at + connector;
  }
  return [...pieces, { from, to: words.length }];
}
