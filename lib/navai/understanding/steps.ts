import { clauseOf, partOf, saidIn, type Clause, type Span } from "./clause";
import { commandIn, decide, isCommand } from "./decide";
import { commandsIn, givesOrder } from "./on-page/commands";
import { isQuestion } from "./page-text/asked";
import { EXACT } from "./scores";
import type { Word } from "../text/words";
import type { Context, Outcome, Weighed } from "./types";

/** Steps, and the piece after their last. */
type Run = { steps: Weighed[]; next: number };

/** Longer free text is a message, in which "and cancel my appointment" may be only words. */
const MAX_VALUE_WORDS = 3;

const holdsMessage = ({ action }: Weighed) =>
  action.type === "function" &&
  Object.values(action.payload).some((value) => String(value).split(" ").length > MAX_VALUE_WORDS);

/** The step before another, with the verb that "two notebooks" borrows after "add a lamp and". */
type Before = { step: Weighed; verb: Word[] };

function stepIn(part: Clause, given: Context, before?: Before): Before | undefined {
  // A control is looked for only on the page as it will be by then: see `awaitsPage`.
  const seesPage = !before || before.step.fills;
  const context = { ...given, pageText: undefined, ...(!seesPage && { controls: undefined }) };
  const isDue = (step?: Weighed) => !before || step?.source !== "control" || step.fills;
  const found = commandIn(part, context);
  // In "check music and travel", the second name is no request of its own.
  const isBareName = found?.verb?.to === found?.verb?.from && !found?.takesAnyWords;
  const own = before && found?.source === "control" && isBareName ? undefined : found;
  // In "cart and help", the second page is an alternative and no further step.
  if (own && isDue(own) && (own.action.type === "function" || part.mood === "command")) {
    const { from, to } = own.verb ?? { from: part.core.from, to: part.core.from + 1 };
    return { step: own, verb: part.tokens.slice(from, to) };
  }
  if (!before || (own && !before.step.fills)) return undefined;

  const { verb } = before;
  const step = commandIn(clauseOf(part.text, [...verb, ...part.tokens], part.lexicon), context);
  // Free text would take anything, such as the "pepper" of "search for salt and pepper".
  const isSure = step?.action.type === "function" && (step.score >= EXACT || step.fills);
  return isSure && isDue(step) ? { step, verb } : undefined;
}

/** Whether only the page that the last step leaves behind can understand the rest. */
function awaitsPage(last: Weighed, rest: Clause, context: Context): boolean {
  if (context.pageText && isQuestion(rest)) return true;
  if (last.source === "control") return commandsIn(rest).some(givesOrder);
  return (
    last.action.type === "navigate" &&
    rest.lexicon.pageVerbs.has(rest.words[rest.core.from]) &&
    !decide(rest, context).candidates.some(({ source }) => source === "phrase")
  );
}

/** The clause as several requests in a row, if it is that: all of them, or the part that is unclear. */
export function readSteps(
  clause: Clause,
  pieces: Span[],
  whole: Outcome,
  given: Context,
): Outcome | undefined {
  const context = { ...given, choices: [], needs: undefined };
  const afterwards = { ...context, controls: undefined, pageText: undefined };
  const between = (first: number, next: number) =>
    partOf(clause, pieces[first]?.from ?? 0, pieces[next - 1]?.to);
  const count = pieces.length;
  const runs = new Map<string, Run>();

  /** The run of steps that gets furthest from piece `first`. All the pieces together are `whole`. */
  function runFrom(first: number, before?: Before): Run {
    const key = `${first} ${before?.verb[0]?.start} ${before?.step.fills}`;
    let best = runs.get(key);
    if (best) return best;
    best = { steps: [], next: first };
    for (let next = first + 1; next <= (first ? count : count - 1) && best.next < count; next++) {
      const found = stepIn(between(first, next), first && !before ? afterwards : context, before);
      const rest = found && runFrom(next, found);
      if (rest && rest.next > best.next)
        best = { steps: [found.step, ...rest.steps], next: rest.next };
    }
    runs.set(key, best);
    return best;
  }

  const { steps, next } = runFrom(0);
  const asOne = whole.type === "act" ? whole.steps.find(isCommand) : undefined;
  if (next === count) {
    const isAmbiguous =
      asOne?.takesAnyWords && !steps[1]?.fills && steps.slice(0, -1).some(holdsMessage);
    return isAmbiguous ? { type: "offer", choices: [asOne.choice] } : { type: "act", steps };
  }

  const rest = between(next, count);
  const last = steps[steps.length - 1];
  if (asOne && last?.source !== "control") return undefined;
  if (last && awaitsPage(last, rest, context)) return { type: "act", steps, later: saidIn(rest) };
  if (asOne || (last && commandIn(rest, afterwards))) return undefined;

  const clearAgain = pieces.findIndex((_, at) => at > next && runFrom(at).next === count);
  const unclear = between(next, clearAgain < 0 ? count : clearAgain);
  if (last) return { type: "unknown", part: saidIn(unclear) };
  // With no clear start, it takes a request and an "and": "flibber the jib and open the cart".
  const isJoined = clearAgain > 0 && pieces[clearAgain]?.from !== pieces[clearAgain - 1]?.to;
  const isRequest = unclear.mood === "command" || unclear.mood === "plain";
  return isJoined && isRequest ? { type: "unknown", part: saidIn(unclear) } : undefined;
}
