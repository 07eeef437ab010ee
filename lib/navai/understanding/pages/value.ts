import { optionsOf } from "../../routes/param-schema";
import type { NavaiRoute } from "../../routes/types";
import { originalOf, toAsciiDigits, type Word } from "../../text/words";
import { partOf, saidIn, type Clause } from "../clause";
import { findOption } from "../names/options";
import { readNumber } from "../numbers";

/** A parameter's value, and the words that gave it. Any words at all would give a `free` one. */
export type Value = { value: string; used: Word[]; free?: boolean };

/** 42, A-17, 1,042 */
const CODE = /[a-z\d_-]*\d(?:[a-z\d_-]|[.,](?=\d))*/gi;

const isIdentifier = (param: string) => /(?:^|[_-])id$|Id$|ID$|[nN]umber$/.test(param);

export function codesIn({ text, tokens }: Pick<Clause, "text" | "tokens">): Value[] {
  const offset = tokens[0]?.start ?? 0;
  return [...toAsciiDigits(originalOf(text, tokens)).matchAll(CODE)].map(({ 0: code, index }) => ({
    value: readNumber(code) ?? code,
    used: tokens.filter(
      ({ start, end }) => end > offset + index && start < offset + index + code.length,
    ),
  }));
}

export function optionIn(part: Clause, route: NavaiRoute, param: string): Value | undefined {
  const options = optionsOf(route.params?.[param]);
  const found = options && findOption(part, options);
  return (
    found && { value: `${found.option}`, used: found.used.flatMap((at) => part.tokens[at] ?? []) }
  );
}

/** Drops what surrounds the value in "with the number 42, please". */
function trim(part: Clause, param: string): Clause {
  const { words, lexicon } = part;
  const { valueLabels, views, isFiller, numbers } = lexicon;
  // The "too" of "forty too" is no courtesy.
  let to = numbers.homophones.has(words[part.core.to] ?? "") ? part.core.to + 1 : part.core.to;
  while (to > 1 && isIdentifier(param) && views.has(words[to - 1])) to--;
  if (to > 1 && isFiller(words[to - 1]) && views.has(words[to - 1])) to--;
  const first = words.findIndex((word) => !isFiller(word));
  return partOf(part, valueLabels.has(words[first]) && first < to ? first + 1 : 0, to);
}

/** With `strict`, only what cannot be ordinary talk: a number, a code or a listed option. */
export function readParam(words: Clause, route: NavaiRoute, param: string, strict = false) {
  const part = trim(words, param);
  const { text, tokens, lexicon } = part;
  const said = originalOf(text, tokens);
  if (!said) return undefined;
  const all = (value: string): Value => ({ value, used: words.tokens });

  const option = optionIn(part, route, param);
  if (option) return option;
  const number = readNumber(said, { lexicon });
  if (number) return all(text.includes(` -${said}`) ? `-${number}` : number);
  const codes = codesIn(part);
  if (codes[0]?.value === said) return all(said);
  if (strict || (isIdentifier(param) && lexicon.views.has(part.words.join(" ")))) return undefined;

  // "order from 2024" and "order for my mother" say something else about the page.
  const from = part.words.findIndex((word) => !lexicon.articles.has(word));
  if (from < 0 || lexicon.isFiller(part.words[from])) return undefined;
  const [code, another] = codes;
  if (!isIdentifier(param) || !code || another) {
    return { ...all(saidIn(part, { from, to: tokens.length })), free: true };
  }
  // "40 tools" may be a misheard 42.
  const next = part.words[from + 1] ?? "";
  const isCutShort = /^\d+0$/.test(code.value) && /^[a-z]/.test(next) && !lexicon.isSmall(next);
  return isCutShort ? undefined : code;
}
