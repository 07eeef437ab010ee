import { isFiller, verbLength } from "../routes/request";
import { textsOf, wordSet, wordsOf, type Word } from "../routes/words";

// These patterns read folded words, each followed by a space: "don't" is "don t ".
const anyOf = (list: string) =>
  `(?:${list
    .trim()
    .split(/\s*,\s*/)
    .join("|")}) `;

const COURTESY =
  anyOf(`please, ok, okay, hey, hi, hello, so, well, um, uh, oh, now, just, and, then,
  actually, no(?= i | go | open | show | take ), yes, yeah, all right, alright, kindly, let s, lets, let me, let us,
  (?:can|could|would|will|may|shall) (?:you|i|we), i (?:want|need|would like|d like)(?: you)? to,
  i wanna, por favor, puedes, quiero`);
const CLOSING = anyOf("please, thanks, thank you, (?:right )?now, for me, por favor, gracias");

const OPENING = new RegExp(`^${COURTESY}`);
const ENDING = new RegExp(`(?:^| )${CLOSING}$`);
const COMMAND = new RegExp(
  `^${anyOf(`go, open, show, take (?:me|us), bring (?:me|up), pull up, get me, navigate, head, jump,
    switch to, return to, back to, visit, view, display, abre, llevame, muestrame, ve a, ir a`)}`,
);
const WISH = new RegExp(
  `^${anyOf(`i (?:want|need|would like|d like), i m looking for, see(?! you), look at, check, change, edit,
    update, manage, find, get to, give me, where, what(?: s| is) (?:on|in), how (?:do|can) i`)}`,
);
const NEGATION = new RegExp(
  `(?:^| )${anyOf(`(?:don|doesn|didn|won|wouldn|shouldn|can) t, dont, cannot, not, never(?! mind),
    no need, no (?:me |lo |la )?(?:abras|vayas|quiero|muestres|lleves)`)}`,
);
/** Languages whose negation may also follow the page's name. */
const FOREIGN_NEGATION = /(?:^| )(?:nicht|ne? \S+ pas|nao|не|不要|别) |ない ?で/;

const spaced = (words: readonly Word[]) => words.map(({ text }) => `${text} `).join("");
const lengthOf = (pattern: RegExp, words: readonly Word[]) =>
  pattern.exec(spaced(words))?.[0].trim().split(" ").length ?? 0;

/** The words, then the words with each further courtesy taken off the front. */
export function withoutOpenings(words: Word[], most = 6): Word[][] {
  const length = most && lengthOf(OPENING, words);
  return length ? [words, ...withoutOpenings(words.slice(length), most - 1)] : [words];
}

export function withoutClosing(words: Word[]): Word[] {
  const length = lengthOf(ENDING, words.slice(-3));
  return length ? withoutClosing(words.slice(0, -length)) : words;
}

/** "Could you please open the cart, thanks" is "open the cart". */
export const coreOf = (text: string) => withoutClosing(withoutOpenings(wordsOf(text)).pop() ?? []);

/**
 * A command ("open …") asks for a page. A wish ("I need …", "where are …") may, and so may
 * a garbled start that sounds like a command.
 */
export function moodOf(text: string): "command" | "wish" | "garbled" | undefined {
  const core = coreOf(text);
  if (COMMAND.test(spaced(core))) return "command";
  if (WISH.test(spaced(core))) return "wish";
  return verbLength(textsOf(core)) || verbLength(textsOf(wordsOf(text))) ? "garbled" : undefined;
}

/** "go to the" and "go back": a command with no name in it yet. */
export const isOnlyOpening = (text: string) =>
  moodOf(text) === "command" && textsOf(coreOf(text)).every(isFiller);

export const negates = (before: readonly Word[], after: readonly Word[] = []) =>
  NEGATION.test(spaced(before)) || FOREIGN_NEGATION.test(spaced([...before, ...after]));

const LEAVING = wordSet("close leave exit quit hide dismiss");

/** "close settings" names a page, but hardly in order to go there. */
export const asksToLeave = (text: string) => LEAVING.has(coreOf(text)[0]?.text ?? "");

const ENGLISH = wordSet(`i you he she we they it my your the this that is are was were have had
  can what with of at to`);

/** Two of these words, since one alone may belong to another language. */
export const isEnglishSentence = (words: readonly Word[]) =>
  new Set(textsOf(words).filter((word) => ENGLISH.has(word))).size >= 2;
