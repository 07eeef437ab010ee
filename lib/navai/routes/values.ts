import { nearestOption } from "./match";
import { readNumber } from "./numbers";
import { checkValue, optionsOf, type Params } from "./params";
import { paramsOf, segmentsOf, paramIn } from "./paths";
import type { Span } from "./query";
import { ARTICLES, isFiller } from "./request";
import type { NavaiRoute } from "./types";
import { originalOf, stemOf, textsOf, toAsciiDigits, wordSet, wordsOf, type Word } from "./words";

const LABELS = wordSet("number num no nr id called named numero");
const CLOSINGS = wordSet("please thanks thank you now again page me por favor gracias");
/** In "ticket history", these say what to show and not which ticket. */
export const VIEWS = wordSet("list details detail history status info overview");
/** 42, A-17, 1,042 */
const CODE = /[a-z\d_-]*\d(?:[a-z\d_-]|[.,](?=\d))*/gi;

const isIdentifier = (param: string) => /(?:^|[_-])id$|Id$|ID$|[nN]umber$/.test(param);

/** Drops what surrounds the value in "with the number 42, please". */
function trim(words: Word[]): Word[] {
  let to = words.length;
  while (to && CLOSINGS.has(words[to - 1]?.text ?? "")) to--;
  if (words[to]?.text === "me" && words[to - 1]?.text === "for") to--;
  const first = words.findIndex(({ text }) => !isFiller(text));
  const from = first < to - 1 && LABELS.has(words[first]?.text ?? "") ? first + 1 : 0;
  const rest = words.slice(from, to);
  return rest.length === 1 && LABELS.has(rest[0]?.text ?? "") ? [] : rest;
}

function codesIn(text: string): string[] {
  return (toAsciiDigits(text).match(CODE) ?? []).map((code) => readNumber(code) ?? code);
}

/** "40 tools" may be a misheard 42. "40 details" is not. */
const mayBeCutShort = ([first = "", next = ""]: string[]) =>
  /^\d+0$/.test(first) && /^[a-z]/.test(next) && !isFiller(next) && !VIEWS.has(next);

/** With `strict`, only what cannot be ordinary talk: a number, a code or a listed option. */
export function readValue(text: string, route: NavaiRoute, param: string, strict = false) {
  const words = trim(wordsOf(text));
  const said = originalOf(text, words);
  if (!said) return undefined;

  const options = optionsOf(route.params?.[param]);
  const option = options && nearestOption(said, options);
  if (option !== undefined) return String(option);
  const number = readNumber(said);
  if (number) return text.includes(` -${said}`) ? `-${number}` : number;

  if (isIdentifier(param) && VIEWS.has(said.toLowerCase())) return undefined;
  const codes = codesIn(said);
  if (strict) return codes[0] === said ? said : undefined;
  const start = words.findIndex((word) => !ARTICLES.has(word.text));

  // "order from 2024" and "order for my mother" say something else about the page.
  if (codes[0] !== said && (start < 0 || isFiller(words[start]?.text ?? ""))) return undefined;
  if (isIdentifier(param) && codes.length === 1) {
    return mayBeCutShort(textsOf(words.slice(start))) ? undefined : codes[0];
  }
  return codes[0] === said ? said : originalOf(text, words.slice(start));
}

/** In "user 7 post 12", each value follows its parameter's name or the segment before it. */
function readLabelled(text: string, route: NavaiRoute): Params {
  const words = wordsOf(text);
  const segments = segmentsOf(route.path);
  const labels = segments.flatMap((segment, place) => {
    const param = paramIn(segment);
    if (!param) return [];
    const names = [param.replace(/_?id$/i, ""), segments[place - 1] ?? ""];
    const at = names
      .map((name) => words.findIndex(({ text }) => stemOf(text) === stemOf(name.toLowerCase())))
      .find((at) => at >= 0);
    return at === undefined ? [] : { param, at };
  });
  labels.sort((a, b) => a.at - b.at);

  const params: Params = {};
  labels.forEach(({ param, at }, place) => {
    const part = words.slice(at + 1, labels[place + 1]?.at);
    while (part.length > 1 && isFiller(part[part.length - 1]?.text ?? "")) part.pop();
    const value = readValue(originalOf(text, part), route, param);
    if (value) params[param] = value;
  });
  return params;
}

/** In "March 2024", an option finds its own parameter, and codes fill the others in order. */
function readUnlabelled(text: string, route: NavaiRoute): Params | undefined {
  const codes = codesIn(text);
  const params: Params = {};
  for (const param of paramsOf(route.path)) {
    const names = optionsOf(route.params?.[param])?.filter((option) => !/\d/.test(`${option}`));
    const value = nearestOption(text, names ?? [])?.toString() ?? codes.shift();
    if (!value) return undefined;
    params[param] = value;
  }
  return codes.length ? undefined : params;
}

/** The values in a request that names the route at `name`. */
export function readValues(text: string, route: NavaiRoute, name: Span, strict = false): Params {
  const words = wordsOf(text);
  const before = text.slice(0, words[name.from]?.start);
  const after = text.slice(words[name.to - 1]?.end);
  const [param, ...others] = paramsOf(route.path);
  if (!param) return {};

  if (others.length) {
    const labelled = readLabelled(text, route);
    if ([param, ...others].every((key) => labelled[key])) return labelled;
    return readUnlabelled(`${before} ${after}`, route) ?? labelled;
  }

  const value = readValue(after, route, param, strict);
  if (value || strict) return value ? { [param]: value } : {};
  // "the blue mug product", "order 42 invoice"
  const schema = route.params?.[param];
  const elsewhere =
    nearestOption(before, optionsOf(schema) ?? [])?.toString() ??
    readLabelled(`${before} ${after}`, route)[param] ??
    codesIn(before)[0];
  return elsewhere && checkValue(elsewhere, schema).value ? { [param]: elsewhere } : {};
}
