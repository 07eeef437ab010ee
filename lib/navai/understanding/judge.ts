import { optionsOf } from "../routes/param-schema";
import { paramsOf } from "../routes/paths";
import type { NavaiRoute } from "../routes/types";
import { spokenForm } from "../text/words";
import type { Clause } from "./clause";
import { controlVocabulary, isControlSlip } from "./control-vocabulary";
import { expectedValues } from "./expected";
import { isWordForWord, type Match } from "./names/types";
import { EXACT } from "./scores";
import { beginsPhrase } from "./sources/phrases";
import type { Context, Decision, Judgement } from "./types";
import { understand } from "./understand";
import { readVerdict } from "./verdict";

export type Judged = Judgement & {
  /** The text is acted on unless the second reading is sure of another. */
  stands?: boolean;
};

/** Tells a recogniser whether to act on its text at once, and what else the sound might be. */
export function judge(text: string, context: Context): Judged {
  const decision = understand(text, context);
  const judgement = judgeRequest(text, decision, context);
  const { needs } = context;
  const values = needs && !isSettled(decision) ? expectedValues(needs, context) : [];
  return values.length ? { ...judgement, values } : judgement;
}

/** Whether the words are plainly a value that fits, another command, or a refusal. */
function isSettled(decision: Decision): boolean {
  if (decision.type !== "act") return decision.type === "cancel";
  return decision.steps.every(({ takesAnyWords, score }) => !takesAnyWords && score >= EXACT);
}

function judgeRequest(text: string, decision: Decision, context: Context): Judged {
  const { routes, functions } = context;
  const { clause, candidates } = decision;
  const readAgain = (pages: readonly NavaiRoute[], ...more: string[]) => ({
    complete: false,
    vocabulary: [...vocabularyOf(pages), ...more],
  });
  const commands = () => controlVocabulary(clause, context);

  const step = decision.type === "act" ? decision.steps[decision.steps.length - 1] : undefined;
  if (!step) {
    if (!mayBeMisheard(text, decision, context)) return readAgain([]);
    // A garbled value must not lead to another page.
    const named = candidates.find(
      ({ isPartial, match }) => isPartial && match?.by === "exact",
    )?.match;
    if (named) return readAgain(routes.slice(named.term.position, named.term.position + 1));
    return decision.type === "cancel" ? readAgain(routes) : readAgain(routes, ...commands());
  }

  const { match } = step;
  if (match && step === candidates[0]) {
    // Only the sound can tell a misheard "cart" from a real "car".
    if (isSlip(clause, match)) return readAgain(routes, corrected(clause, match), ...commands());
    // "product" alone may be "products", but a garbled value must not lead to another page.
    const own = routes.slice(match.term.position, match.term.position + 1);
    if (step.isPartial) return readAgain(match.leftover ? own : routes);
  }
  if (step === candidates[0] && step.source === "control" && step.score < EXACT) {
    const near = step.mustLook || isControlSlip(step, clause, context) ? commands() : [];
    // What is in a closed menu cannot be listened for, so the words may be right as they are.
    if (near.length) return { ...readAgain(routes, ...near), stands: step.mustLook };
  }
  const mayGoOn = (step.mayGoOn?.() ?? true) || beginsPhrase(clause, functions);
  return { complete: !mayGoOn, vocabulary: [] };
}

/** Whether words that ask for nothing may be what the recogniser made of a request. */
function mayBeMisheard(text: string, decision: Decision, { choices, needs }: Context): boolean {
  const isAsking = !!choices?.length || !!needs;
  // It writes "Yeah" and "No" for names that it misses, but an answer must not become "home".
  if (readVerdict(text)) return !isAsking && decision.clause.words.length === 1;
  // "Don't do it, man" may be "go to admin", but "don't open the cart" must not lose its "don't".
  if (decision.type !== "cancel") return true;
  return !isAsking && decision.candidates.every(({ source }) => source === "topic");
}

/** "shipping" for "shipping policy" is a part of the name, and no slip. */
const isSlip = ({ words }: Clause, match: Match) =>
  !isWordForWord(match) &&
  words.slice(match.from, match.to).some((word) => !match.term.words.includes(word));

/** The text with the page's name in place of the words that resemble it. */
function corrected({ text, tokens }: Clause, { from, to, term }: Match): string {
  const after = text.slice(tokens[to - 1]?.end, tokens[tokens.length - 1]?.end);
  return text.slice(0, tokens[from]?.start) + term.label + after;
}

/**
 * Each name of each page, and for a page with a parameter, each value that its schema lists.
 * Numbers are left out, since a guessed one opens a wrong page.
 */
function vocabularyOf(routes: readonly NavaiRoute[]): string[] {
  return routes.flatMap(({ name, synonyms = [], path, params }) => {
    const names = [name, ...synonyms];
    const param = paramsOf(path).pop();
    const values = param ? (optionsOf(params?.[param]) ?? []) : [];
    const spoken = values.map((value) => spokenForm(String(value)));
    return [...names, ...spoken.flatMap((value) => names.map((name) => `${name} ${value}`))];
  });
}
