import { catalogOf, openingOf } from "../routes/catalog";
import { isWordForWord } from "../routes/query";
import { isFiller } from "../routes/request";
import { stemOf, textsOf, wordsOf } from "../routes/words";
import { optionsIn } from "./blanks";
import type { Navigation } from "./navigation";
import type { PhraseMatch } from "./phrases";
import type { InterpreterContext } from "./types";
import { coreOf, moodOf, withoutClosing } from "./wording";

const stemsOf = (text: string) => textsOf(wordsOf(text)).map(stemOf);
const isStartOf = (start: string[], whole: string[]) =>
  start.length < whole.length && start.every((stem, at) => stem === stemOf(whole[at] ?? ""));

/** A number or free text may always go on, and so may "blue" when "blue green" is an option. */
export function phraseMayGoOn(
  text: string,
  { parts, payload, slips, misfits }: PhraseMatch,
): boolean {
  // "go back" may yet become "go back to settings".
  if (slips || misfits || (moodOf(text) === "command" && textsOf(coreOf(text)).every(isFiller))) {
    return true;
  }
  const last = parts[parts.length - 1];
  if (typeof last !== "object") return false;
  const value = payload[last.field];
  if (typeof value === "boolean") return false;
  const options = optionsIn(last.schema).map((option) => stemsOf(String(option)));
  const chosen = stemsOf(String(value));
  const said = textsOf(coreOf(text)).map(stemOf).slice(-chosen.length);
  if (typeof value !== "string" || !options.length || `${said}` !== `${chosen}`) return true;
  return options.some((option) => isStartOf(chosen, option));
}

/** "settings" may go on when "settings privacy" exists, and so may any value. */
export function nameMayGoOn(text: string, navigation: Navigation, context: InterpreterContext) {
  const { match, isWhole, hasValue } = navigation;
  if (!match || !isWhole || hasValue || !isWordForWord(match) || match.term.takesParams)
    return true;
  const words = textsOf(withoutClosing(wordsOf(text)));
  const stems = words.map(stemOf);
  const { byOpening, byKey } = catalogOf(context.routes);
  if (byKey.get(match.term.key)?.some((term) => term.takesParams)) return true;

  const terms = new Set(stems.flatMap((stem) => byOpening.get(openingOf(stem)) ?? []));
  return [...terms].some(
    (term) =>
      term.position !== match.term.position &&
      stems.some((_, from) => from < match.to && isStartOf(stems.slice(from), term.words)),
  );
}
