import { clauseOf, partOf, saidIn, type Clause, type Span } from "./clause";
import { decide } from "./decide";
import { ordersIn } from "./on-page/orders";
import { EXACT } from "./scores";
import type { Context, Outcome, Weighed } from "./types";

/** A clear command, as opposed to a guess at a topic or something that must still ask. */
function isCommand(outcome: Outcome): outcome is Outcome & { type: "act" } {
  return (
    outcome.type === "act" && !outcome.steps.some((step) => step.allowsStrays || step.isPartial)
  );
}

function commandIn(part: Clause, context: Context): Weighed | undefined {
  const decision = decide(part, context);
  return isCommand(decision) ? decision.steps[0] : undefined;
}

/** In "cart and help", the second page is an alternative and no further step. */
const standsAlone = (step: Weighed, part: Clause) =>
  step.action.type === "function" || part.mood === "command";

/** "two notebooks" after "add a lamp and" means "add two notebooks". */
function borrowedStep(part: Clause, first: Clause, context: Context): Weighed | undefined {
  const verb = first.tokens.slice(first.core.from, first.core.from + 1);
  const step = commandIn(clauseOf(part.text, [...verb, ...part.tokens], part.lexicon), context);
  // Free text would take anything, such as the "pepper" of "search for salt and pepper".
  return step?.action.type === "function" && step.score >= EXACT ? step : undefined;
}

/** The clause as several requests in a row, if it is that: all of them, or the part that is unclear. */
export function readSteps(clause: Clause, pieces: Span[], whole: Outcome, given: Context) {
  const context = { ...given, choices: [], needs: undefined };
  // A control is looked for only on the page as it will be by then: see `later`.
  const afterwards = { ...context, controls: undefined };
  const between = (first: number, last: number) =>
    partOf(clause, pieces[first]?.from ?? 0, pieces[last]?.to);
  const end = pieces.length - 1;

  /** The longest run of steps from piece `first` on, and the piece at which it stops. */
  function stepsFrom(first: number, previous?: Clause): { steps: Weighed[]; next: number } {
    let best = { steps: [] as Weighed[], next: first };
    for (let last = first; last <= (first ? end : end - 1); last++) {
      const part = between(first, last);
      const own = commandIn(part, first ? afterwards : context);
      const borrowed = previous && !own && borrowedStep(part, previous, afterwards);
      const step = own && standsAlone(own, part) ? own : borrowed;
      if (!step) continue;
      const rest = stepsFrom(last + 1, own ? part : previous);
      if (rest.next > best.next) best = { steps: [step, ...rest.steps], next: rest.next };
    }
    return best;
  }

  const { steps, next } = stepsFrom(0);
  if (next > end) return { type: "act", steps } satisfies Outcome;
  const rest = between(next, end);
  if (steps[0]?.source === "control" && ordersIn(rest).some(({ verb }) => verb)) {
    return { type: "act", steps, later: saidIn(rest) } satisfies Outcome;
  }
  if (isCommand(whole)) return undefined;

  if (steps.length) {
    if (commandIn(rest, afterwards)) return undefined;
    const mayBeOnPage =
      steps[steps.length - 1]?.action.type === "navigate" &&
      rest.lexicon.pageVerbs.has(rest.words[rest.core.from]) &&
      !decide(rest, context).candidates.some(({ source }) => source === "phrase");
    if (mayBeOnPage) return { type: "act", steps, later: saidIn(rest) } satisfies Outcome;
    const unclear = pieces.findIndex((_, at) => at > next && stepsFrom(at).next > end);
    const part = saidIn(unclear < 0 ? rest : between(next, unclear - 1));
    return { type: "unknown", part } satisfies Outcome;
  }
  // "Flibber the jib and open the cart"
  const clear = pieces.findIndex((_, at) => at > 0 && stepsFrom(at).next > end);
  const isJoined = clear > 0 && pieces[clear]?.from !== pieces[clear - 1]?.to;
  const start = between(0, clear - 1);
  const isRequest = start.mood === "command" || start.mood === "plain";
  return isJoined && isRequest
    ? ({ type: "unknown", part: saidIn(start) } satisfies Outcome)
    : undefined;
}
