import { optionsOf } from "../routes/params";
import { paramsOf } from "../routes/paths";
import { isWordForWord, type Match } from "../routes/query";
import { planNavigation } from "../routes/resolve";
import type { NavaiRoute } from "../routes/types";
import { wordsOf } from "../routes/words";
import { isComplete, read } from "./interpret";
import type { InterpreterContext, Judgement } from "./types";
import { isOnlyOpening } from "./wording";

/** Tells a recogniser whether to act on its text at once, and what else the sound might be. */
export function judge(text: string, context: InterpreterContext): Judgement {
  const { routes } = context;
  const { intent, navigation } = read(text, context);
  const match = navigation?.match;
  const readAgain = (...more: string[]) => ({
    complete: false,
    vocabulary: [...vocabularyOf(routes), ...more],
  });

  if (intent.type === "none" || intent.type === "unclear") {
    // The answer "no" must not become "home", nor an unfinished "show" become "shop".
    if (navigation && !isOnlyOpening(text)) return readAgain();
  }
  if (intent.type === "navigate" && match) {
    // Only the sound can tell a misheard "cart" from a real "car".
    if (!isWordForWord(match)) return readAgain(corrected(text, match));
    if (!planNavigation(intent.target, routes).ok) return readAgain();
  }
  return { complete: isComplete(text, context), vocabulary: [] };
}

/** The text with the page's name in place of the words that resemble it. */
function corrected(text: string, { from, to, term }: Match): string {
  const words = wordsOf(text);
  const after = text.slice(words[to - 1]?.end, words[words.length - 1]?.end);
  return text.slice(0, words[from]?.start) + term.label + after;
}

/**
 * Each name of each page, and for a page with a parameter, each value that its schema lists.
 * Numbers are left out, since a guessed one opens a wrong page.
 */
function vocabularyOf(routes: NavaiRoute[]): string[] {
  return routes.flatMap(({ name, synonyms = [], path, params }) => {
    const names = [name, ...synonyms];
    const [param] = paramsOf(path);
    const values = param ? (optionsOf(params?.[param]) ?? []) : [];
    const spoken = values.map((value) => String(value).replace(/[-_]/g, " "));
    return [...names, ...spoken.flatMap((value) => names.map((name) => `${name} ${value}`))];
  });
}
