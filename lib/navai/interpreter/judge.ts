import { optionsOf } from "../routes/params";
import { paramsOf } from "../routes/paths";
import { isWordForWord, type Match } from "../routes/query";
import { isFiller } from "../routes/request";
import { planNavigation } from "../routes/resolve";
import type { NavaiRoute } from "../routes/types";
import { textsOf, wordsOf } from "../routes/words";
import { isComplete, read } from "./interpret";
import type { InterpreterContext, Judgement } from "./types";
import { coreOf, isOnlyOpening } from "./wording";
import { readYesNo } from "./yes-no";

/** Tells a recogniser whether to act on its text at once, and what else the sound might be. */
export function judge(text: string, context: InterpreterContext): Judgement {
  const { routes } = context;
  const reading = read(text, context);
  const { intent, navigation } = reading;
  const match = navigation?.match;
  const readAgain = (pages: NavaiRoute[], ...more: string[]) => ({
    complete: false,
    vocabulary: [...vocabularyOf(pages), ...more],
  });

  // An answer or a passing "okay" must not become "home", nor an unfinished "show" become "shop".
  const isLost = intent.type === "none" || intent.type === "unclear";
  if (isLost && navigation && !readYesNo(text) && !isOnlyOpening(text)) return readAgain(routes);

  if (intent.type === "navigate" && match) {
    // Only the sound can tell a misheard "cart" from a real "car".
    if (isSlip(text, match)) return readAgain(routes, corrected(text, match));
    const lacksValue = !planNavigation(intent.target, routes).ok;
    // "product" alone may be "products", but a garbled value must not lead to another page.
    if (lacksValue && navigation.isWhole) return readAgain(routes);
    const { position } = match.term;
    if (lacksValue || mayBeCutShort(text)) return readAgain(routes.slice(position, position + 1));
  }
  return { complete: isComplete(text, context, reading), vocabulary: [] };
}

/** "shipping" for "shipping policy" is a part of the name, and no slip. */
const isSlip = (text: string, match: Match) =>
  !isWordForWord(match) &&
  textsOf(wordsOf(text).slice(match.from, match.to)).some(
    (word) => !match.term.words.includes(word),
  );

/** In "order 40 view", the last word may be a misheard digit. */
function mayBeCutShort(text: string): boolean {
  const [number = "", last = ""] = textsOf(coreOf(text)).slice(-2);
  return /^\d+0$/.test(number) && isFiller(last);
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
