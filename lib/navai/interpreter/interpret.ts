import { CLOSE } from "../routes/match";
import { routeAt } from "../routes/paths";
import { isWordForWord } from "../routes/query";
import { MAX_INPUT_LENGTH } from "../routes/rank";
import { isFiller } from "../routes/request";
import { planNavigation } from "../routes/resolve";
import { readAnswer } from "./answer";
import { isFreeText } from "./blanks";
import { nameMayGoOn, phraseMayGoOn } from "./may-go-on";
import { readNavigation, type Navigation } from "./navigation";
import { beginsPhrase, matchPhrase, type PhraseMatch } from "./phrases";
import type { Intent, InterpreterContext } from "./types";
import { coreOf } from "./wording";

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
  // "order {product}" against "order 42": the phrase wins only if its blank checked the words.
  if (phrase.parts.some((part) => typeof part === "string" && !isFiller(part))) {
    return !match.term.takesParams || !blanks.some(({ schema }) => isFreeText(schema));
  }
  // "show {category}" against "show my orders": a name wins, but a synonym yields to an option.
  return !isName && !blanks.some(({ schema }) => isFreeText(schema));
}

/** An open question does not trap the visitor: "go back" and "open cart" are never a value. */
function isNewCommand(
  { isWhole, match }: Navigation,
  phrase: PhraseMatch | undefined,
  { question }: InterpreterContext,
): boolean {
  if (phrase && !phrase.misfits) return true;
  if (!isWhole || match?.by !== "exact") return false;
  // A bare name may be one of the choices, which the answer has already found.
  return question?.needs ? !match.term.takesParams : match.from > 0;
}

export function read(text: string, context: InterpreterContext): Reading {
  if (text.length > MAX_INPUT_LENGTH) {
    return { intent: context.spoken ? { type: "none" } : { type: "unclear", choices: [] } };
  }
  const navigation = readNavigation(text, context);
  const fitted = matchPhrase(text, context.functions);
  // Said aloud, "add some salt" has too little of "add {product}" to be meant for us.
  const phrase = context.spoken && fitted?.misfits && fitted.heard < 2 ? undefined : fitted;

  const answer = readAnswer(text, context);
  if (answer && (answer.type === "none" || !isNewCommand(navigation, phrase, context))) {
    return { intent: answer };
  }
  if (phrase && phraseWins(text, phrase, navigation)) {
    return { intent: { type: "function", name: phrase.name, payload: phrase.payload }, phrase };
  }
  return { intent: navigation.intent, navigation };
}

/** Doubted words run nothing, and their page is only offered. */
function withDoubt(intent: Intent, { routes }: InterpreterContext): Intent {
  if (intent.type === "function") return { type: "unclear", choices: [] };
  if (intent.type !== "navigate") return intent;
  const plan = planNavigation(intent.target, routes, intent.params);
  // Then the tool asks, as it would have.
  if (!plan.ok) return intent;
  const page = routeAt(plan.path, routes);
  const name = page ? [page.route.name, ...Object.values(page.params)].join(" ") : plan.path;
  return { type: "unclear", choices: [{ name, path: plan.path }] };
}

/** What one utterance or typed line asks for. */
export function interpret(text: string, context: InterpreterContext): Intent {
  const { intent } = read(text, context);
  return context.doubted ? withDoubt(intent, context) : intent;
}

/** Whether the text is a sure command that more words could not turn into another. */
export function isComplete(
  text: string,
  context: InterpreterContext,
  { intent, phrase, navigation }: Reading = read(text, context),
): boolean {
  if (intent.type === "none" || intent.type === "unclear") return false;
  if (beginsPhrase(text, context.functions)) return false;
  if (phrase) return !phraseMayGoOn(text, phrase);
  return !!navigation && !nameMayGoOn(text, navigation, context);
}
