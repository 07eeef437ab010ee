import { nearestOption } from "../routes/match";
import { readNumber } from "../routes/numbers";
import { checkValue } from "../routes/params";
import { rank } from "../routes/rank";
import { isFiller } from "../routes/request";
import type { RouteChoice } from "../routes/types";
import { readValue, readValues } from "../routes/values";
import { originalOf, textsOf, wordSet } from "../routes/words";
import type { Intent, InterpreterContext } from "./types";
import { coreOf, negates } from "./wording";
import { readYesNo } from "./yes-no";

const ORDINALS = [
  "first 1st primero primera",
  "second 2nd segundo segunda",
  "third 3rd tercero tercera",
  "fourth 4th cuarto cuarta",
  "fifth 5th quinto quinta",
].map(wordSet);
const LAST = wordSet("last latter ultimo ultima");
const POINTERS = wordSet("that number option choice mean meant said opcion numero");
/** More than this, said aloud and checked by no schema, is talk and not a value. */
const MAX_SPOKEN_VALUE_WORDS = 3;

function choose(text: string, choices: RouteChoice[]): RouteChoice | undefined {
  const core = coreOf(text);
  const words = textsOf(core).filter((word) => !isFiller(word) && !POINTERS.has(word));
  const only = choices.length === 1 ? choices[0] : undefined;
  if (readYesNo(text) || textsOf(core).join(" ") === "that one") return only;
  if (negates(core)) return undefined;

  // "one" is a number alone, but a pronoun in "the second one" and "the privacy one".
  const said = words.join(" ").replace(/ one$/, "");
  const names = choices.map(({ name }) => name);
  const named = nearestOption(said, names);
  if (named === said) return choices[names.indexOf(named)];
  if (LAST.has(said)) return choices[choices.length - 1];
  const place = ORDINALS.findIndex((ordinal) => ordinal.has(said)) + 1 || Number(readNumber(said));
  return choices[place - 1] ?? choices.find(({ name }) => name === named);
}

/** The text as an answer to the open question, if it is one. */
export function readAnswer(text: string, context: InterpreterContext): Intent | undefined {
  const { question, routes, spoken } = context;
  if (!question) return undefined;
  if (readYesNo(text) === false) return { type: "none" };

  const { needs, suggestions } = question;
  if (!needs) {
    const choice = choose(text, suggestions);
    if (choice) return { type: "navigate", target: choice.path };
    return readYesNo(text) ? { type: "unclear", choices: suggestions } : undefined;
  }

  const route = routes.find(({ path }) => path === needs.path);
  const core = coreOf(text);
  if (!route || negates(core) || readYesNo(text)) return undefined;

  // The visitor may repeat the name ("order 42") or lead in ("it's 42").
  const name = rank(text, [route]).candidates[0]?.match;
  const lead = /^(?:it s|it is|its|that s|es) /.exec(textsOf(core).join(" "))?.[0] ?? "";
  const bare = originalOf(text, core.slice(lead.split(" ").length - 1));
  const value =
    (name?.by === "exact" ? readValues(text, route, name)[needs.param] : undefined) ??
    readValue(bare, route, needs.param);
  if (!value) return undefined;

  const schema = route.params?.[needs.param];
  const isVouchedFor = schema && checkValue(value, schema).value;
  if (spoken && !isVouchedFor && value.split(" ").length > MAX_SPOKEN_VALUE_WORDS) return undefined;
  return {
    type: "navigate",
    target: route.path,
    params: { ...needs.params, [needs.param]: value },
  };
}
