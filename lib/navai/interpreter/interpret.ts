import { catalogOf, openingOf } from "../routes/catalog";
import { CLOSE } from "../routes/match";
import { isWordForWord } from "../routes/query";
import { MAX_INPUT_LENGTH } from "../routes/rank";
import { isFiller } from "../routes/request";
import { stemOf, textsOf, wordsOf } from "../routes/words";
import { readAnswer } from "./answer";
import { isFreeText, optionsIn } from "./blanks";
import { readNavigation, type Navigation } from "./navigation";
import { beginsPhrase, matchPhrase, type PhraseMatch } from "./phrases";
import type { Intent, InterpreterContext } from "./types";
import { coreOf, moodOf, withoutClosing } from "./wording";

type Reading = { intent: Intent; phrase?: PhraseMatch; navigation?: Navigation };

/** When a phrase and a page both fit, the one that explains the words more exactly wins. */
function phraseWins(text: string, phrase: PhraseMatch, { isWhole, match }: Navigation): boolean {
  if (!isWhole) return true;
  if (!match || phrase.misfits) return false;
  if (!isWordForWord(match)) return !phrase.slips || match.quality < CLOSE;
  if (phrase.slips) return false;

  const blanks = phrase.parts.filter((part) => typeof part !== "string");
  const isName = match.by === "exact" && !match.term.isSynonym;
  // The phrase "help" yields to a page named "help", but "show help" is the function's own.
  if (!blanks.length) return !isName || coreOf(text).length > match.to - match.from;
  // A word of the phrase lies in the name or its value, as in "order {product}".
  if (phrase.parts.some((part) => typeof part === "string" && !isFiller(part))) {
    return !match.term.takesParams || !blanks.some(({ schema }) => isFreeText(schema));
  }
  return !isName && !blanks.some(({ schema }) => isFreeText(schema));
}

function read(text: string, context: InterpreterContext): Reading {
  if (text.length > MAX_INPUT_LENGTH) {
    return { intent: context.spoken ? { type: "none" } : { type: "unclear", choices: [] } };
  }
  const navigation = readNavigation(text, context);
  const phrase = matchPhrase(text, context.functions);
  const answer = readAnswer(text, context);

  // An open question does not trap the visitor: a new command is still a command.
  const isNewPage = navigation.isWhole && (!!context.question?.needs || moodOf(text) === "command");
  const isCommand =
    (phrase && !phrase.misfits) ||
    (isNewPage && !navigation.match?.term.takesParams && navigation.match?.by === "exact");
  if (answer && (answer.type === "none" || !isCommand)) return { intent: answer };

  if (phrase && phraseWins(text, phrase, navigation)) {
    return { intent: { type: "function", name: phrase.name, payload: phrase.payload }, phrase };
  }
  return { intent: navigation.intent, navigation };
}

/** What one utterance or typed line asks for. */
export const interpret = (text: string, context: InterpreterContext): Intent =>
  read(text, context).intent;

const stemsOf = (text: string) => textsOf(wordsOf(text)).map(stemOf);
const isStartOf = (start: string[], whole: string[]) =>
  start.length < whole.length && start.every((stem, at) => stem === stemOf(whole[at] ?? ""));

function phraseMayGoOn(text: string, { parts, payload, slips, misfits }: PhraseMatch): boolean {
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

function nameMayGoOn(text: string, navigation: Navigation, context: InterpreterContext) {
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

/** Whether the text is a sure command that more words could not turn into another. */
export function isComplete(text: string, context: InterpreterContext): boolean {
  const { intent, phrase, navigation } = read(text, context);
  if (intent.type === "none" || intent.type === "unclear") return false;
  if (beginsPhrase(text, context.functions)) return false;
  if (phrase) return !phraseMayGoOn(text, phrase);
  return !!navigation && !nameMayGoOn(text, navigation, context);
}
