import { catalogOf, openingOf, type Term } from "../routes/catalog";
import { optionsOf } from "../routes/params";
import { paramsOf, routeAt } from "../routes/paths";
import { isWordForWord } from "../routes/query";
import type { NavaiRoute } from "../routes/types";
import { stemOf, textsOf, wordsOf } from "../routes/words";
import { optionsIn } from "./blanks";
import type { Navigation } from "./navigation";
import type { PhraseMatch } from "./phrases";
import type { InterpreterContext } from "./types";
import { coreOf, isOnlyOpening, withoutClosing } from "./wording";

const stemsOf = (text: string) => textsOf(wordsOf(text)).map(stemOf);
const isStartOf = (start: string[], whole: string[]) =>
  start.length < whole.length && start.every((stem, at) => stem === stemOf(whole[at] ?? ""));

/** A number or free text may always go on, and so may "blue" when "blue green" is an option. */
function valueMayGoOn(text: string, value: unknown, options: readonly unknown[]): boolean {
  if (typeof value !== "string" || !options.length || /\d/.test(value)) return true;
  const chosen = stemsOf(value);
  const said = textsOf(coreOf(text)).map(stemOf).slice(-chosen.length);
  if (`${said}` !== `${chosen}`) return true;
  return options.some((option) => isStartOf(chosen, stemsOf(String(option))));
}

/** The same for the value in an address. Several values may come in any order. */
function addressMayGoOn(text: string, path: string, routes: NavaiRoute[]): boolean {
  const page = routeAt(path, routes);
  const [[param = "", value] = [], another] = Object.entries(page?.params ?? {});
  if (!page || another || hasPagesBelow(page.route.path, routes)) return true;
  return valueMayGoOn(text, value, optionsOf(page.route.params?.[param]) ?? []);
}

/** An item of a list, as /orders/[id] is of /orders, does not count. */
const hasPagesBelow = (above: string, routes: NavaiRoute[]) =>
  routes.some(
    ({ path }) => path.startsWith(`${above}/`) && !paramsOf(path.slice(above.length)).length,
  );

export function phraseMayGoOn(
  text: string,
  { parts, payload, slips, misfits }: PhraseMatch,
): boolean {
  // "go back" may yet become "go back to settings".
  if (slips || misfits || isOnlyOpening(text)) return true;
  const last = parts[parts.length - 1];
  if (typeof last !== "object") return false;
  const value = payload[last.field];
  if (typeof value === "boolean") return false;
  return valueMayGoOn(text, value, optionsIn(last.schema));
}

/** "settings" may go on when a page is named "settings privacy", or lies at /settings/privacy. */
export function nameMayGoOn(text: string, navigation: Navigation, context: InterpreterContext) {
  const { intent, match, isWhole, hasValue } = navigation;
  if (intent.type !== "navigate" || !match || !isWhole || !isWordForWord(match)) return true;
  const { routes } = context;
  const { byOpening, byKey } = catalogOf(routes);
  if (hasPagesBelow(intent.target, routes)) return true;
  const awaitsValue =
    match.term.takesParams || byKey.get(match.term.key)?.some((term) => term.takesParams);
  if (hasValue ? addressMayGoOn(text, intent.target, routes) : awaitsValue) return true;

  const stems = textsOf(withoutClosing(wordsOf(text))).map(stemOf);
  const end = hasValue ? stems.length : match.to;
  const isOther = ({ position }: Term) => position !== match.term.position;
  // The page's own longer name counts if its end alone would open another, as "account settings".
  const matters = (term: Term) =>
    isOther(term) || byKey.get(term.words[term.words.length - 1] ?? "")?.some(isOther);
  const terms = new Set(stems.flatMap((stem) => byOpening.get(openingOf(stem)) ?? []));
  return [...terms].some(
    (term) =>
      matters(term) &&
      stems.some((_, from) => from < end && isStartOf(stems.slice(from), term.words)),
  );
}
