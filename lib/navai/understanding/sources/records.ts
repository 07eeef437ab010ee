import { range } from "../../text/words";
import { readClause, type Clause } from "../clause";
import { choicesOf, mayBeSent, recordQueryIn, type RecordQuery } from "../records/query";
import { DOUBTFUL } from "../scores";
import type { Candidate, Context, Decision, Source, Weighed } from "../types";

/** Under a page's own name, and over a guess at a topic. */
const SCORE = 0.88;
/** Under a page whose name was said with a word to spare. */
const UNSURE = 0.55;

function queryIn(clause: Clause, context: Context): RecordQuery | undefined {
  if (clause.mood === "statement" || clause.refuses || clause.negations.length) return undefined;
  const query = recordQueryIn(clause, context, context.lookups ?? []);
  return query && (!context.spoken || mayBeSent(clause, !!query.page)) ? query : undefined;
}

/** What to look up before deciding again. A clear command needs nothing, as its tool does that. */
export function recordsWanted(decision: Decision, context: Context): RecordQuery | undefined {
  if (decision.type === "cancel" || decision.type === "ignore") return undefined;
  const isGuess = ({ allowsStrays, mustLook }: Weighed) => allowsStrays || mustLook;
  if (decision.type === "act" && !decision.steps.some(isGuess)) return undefined;
  const part = decision.type === "unknown" ? decision.part : undefined;
  return queryIn(part ? readClause(part, context.language) : decision.clause, context);
}

/** Rows of the app's data, once the server has been asked for the name in the clause. */
export const records: Source = (clause, context) => {
  const { found } = context;
  const query = found && queryIn(clause, context);
  if (!found || query?.text !== found.query.text) return [];
  return choicesOf(found.records, query, context).map((choice, place): Candidate => ({
    source: "record",
    action: { type: "navigate", target: choice.path },
    choice,
    score: found.sure && place === 0 ? SCORE : (query.page ? DOUBTFUL : UNSURE) - place / 100,
    // A record that only resembles the words must not push a page out of the choices.
    explains: found.sure || query.page ? range(0, clause.words.length) : [],
    allowsStrays: !found.sure && !query.page,
    reason: `is a record that "${query.text}" names`,
    isBorneOut: found.isExact,
  }));
};
