import { textsOf, wordsOf } from "../text/words";
import { inAnyLanguage } from "./lexicon";

const MAX_LENGTH = 60;
const KINDS = ["yes", "casualYes", "no", "closings"] as const;

/**
 * Strict, because a yes may place an order: all that was said must be the answer. `casual` is a
 * yes such as "yeah" or "okay", which people also say in passing.
 */
export function readVerdict(text: string): "yes" | "casual" | "no" | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const words = textsOf(wordsOf(text));
  const said = new Set<(typeof KINDS)[number]>();
  for (let at = 0; at < words.length;) {
    const lengths = KINDS.map((kind) => inAnyLanguage(kind).lengthAt(words, at));
    const longest = Math.max(...lengths);
    if (!longest) return undefined;
    said.add(KINDS[lengths.indexOf(longest)] ?? "closings");
    at += longest;
  }

  const agrees = said.has("yes") || said.has("casualYes");
  if (said.has("no")) return agrees ? undefined : "no";
  if (!agrees || /[?¿？؟]/.test(text)) return undefined;
  return said.has("yes") ? "yes" : "casual";
}
