import { range } from "../../text/words";
import { readClause, type Clause } from "../clause";
import { choicesOf, recordQueryIn, type RecordQuery } from "../records/query";
import { DOUBTFUL } from "../scores";
import type { Candidate, Context, Decision, Source } from "../types";

/** Under a page's own name, and over a guess at a topic. */
const SCORE = 0.88;
const MAX_SPOKEN_WORDS = 5;

/** Speech leaves the device only if it asks for a page in so many words. */
function mayBeSent(clause: Clause, query: RecordQuery, { spoken }: Context): boolean {
  const { mood, words, lexicon, core, content } = clause;
  if (mood === "statement" || clause.refuses || clause.negations.length) return false;
  if (!spoken) return true;
  const isSentence = range(content[0] ?? 0, core.to).some(
    (at) => lexicon.subjects.has(words[at]) || lexicon.auxiliaries.has(words[at]),
  );
  if (isSentence || content.length > MAX_SPOKEN_WORDS) return false;
  // Without the page's word, only "open" and its like show that a record is meant.
  return !!query.page || lexicon.commands.lengthAt(words, core.from) > 0;
}

function queryIn(clause: Clause, context: Context): RecordQuery | undefined {
  const query = recordQueryIn(clause, context, context.lookups ?? []);
  return query && mayBeSent(clause, query, context) ? query : undefined;
}

/** What to look up before deciding again. A clear command needs nothing, as its tool does that. */
export function recordsWanted(decision: Decision, context: Context): RecordQuery | undefined {
  if (decision.type === "cancel" || decision.type === "ignore") return undefined;
  if (decision.type === "act" && !decision.steps.some(({ allowsStrays }) => allowsStrays))
    return undefined;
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
    score: found.sure && place === 0 ? SCORE : DOUBTFUL - place / 100,
    explains: range(0, clause.words.length),
    reason: `is a record that "${query.text}" names`,
    isBorneOut: found.isExact,
  }));
};
