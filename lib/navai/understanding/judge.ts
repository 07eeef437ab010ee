import { optionsOf } from "../routes/param-schema";
import { paramsOf } from "../routes/paths";
import type { NavaiRoute } from "../routes/types";
import { spokenForm } from "../text/words";
import type { Clause } from "./clause";
import { isWordForWord, type Match } from "./names/types";
import { beginsPhrase } from "./sources/phrases";
import type { Context, Judgement } from "./types";
import { understand } from "./understand";
import { readVerdict } from "./verdict";

/** Tells a recogniser whether to act on its text at once, and what else the sound might be. */
export function judge(text: string, context: Context): Judgement {
  const { routes, functions } = context;
  const decision = understand(text, context);
  const { clause, candidates } = decision;
  const readAgain = (pages: readonly NavaiRoute[], ...more: string[]) => ({
    complete: false,
    vocabulary: [...vocabularyOf(pages), ...more],
  });

  const step = decision.type === "act" ? decision.steps[decision.steps.length - 1] : undefined;
  if (!step) {
    // An answer or a passing "okay" must not become "home", nor an unfinished "show" become "shop".
    const isUnfinished = clause.mood === "command" && !clause.content.length;
    const isLost = decision.type !== "cancel" && !readVerdict(text) && !isUnfinished;
    if (!isLost) return readAgain([]);
    // A garbled value must not lead to another page.
    const named = candidates.find(
      ({ isPartial, match }) => isPartial && match?.by === "exact",
    )?.match;
    return readAgain(named ? routes.slice(named.term.position, named.term.position + 1) : routes);
  }

  const { match } = step;
  if (match && step === candidates[0]) {
    // Only the sound can tell a misheard "cart" from a real "car".
    if (isSlip(clause, match)) return readAgain(routes, corrected(clause, match));
    // "product" alone may be "products", but a garbled value must not lead to another page.
    const own = routes.slice(match.term.position, match.term.position + 1);
    if (step.isPartial) return readAgain(match.leftover ? own : routes);
  }
  const mayGoOn = (step.mayGoOn?.() ?? true) || beginsPhrase(clause, functions);
  return { complete: !mayGoOn, vocabulary: [] };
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
