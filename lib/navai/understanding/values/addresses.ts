import { fold } from "../../text/words";
import type { Lexicon } from "../lexicon";
import { joined, spell, type Piece } from "./spelling";
import { valueWordsOf } from "./words";

const HOST = String.raw`(?:[a-z\d]+(?:-+[a-z\d]+)*\.)+[a-z]{2,}`;
const EMAIL = new RegExp(String.raw`^[\w%+'-]+(?:\.[\w%+'-]+)*@${HOST}$`, "i");
const WEB_ADDRESS = new RegExp(String.raw`^(?:https?://)?${HOST}(?::\d+)?(?:[/?#]\S*)?$`, "i");

const isWord = ({ text, kind }: Piece) => kind === "word" && /^[\p{L}'’]{2,}$/u.test(text);

/** Words run together, as in "ada lovelace at …", but not those of "my address is …". */
function opensWithTalk(pieces: Piece[], lexicon: Lexicon): boolean {
  const { subjects, selves, negations, courtesies, commands, auxiliaries } = lexicon;
  const firstSign = pieces.findIndex(({ text }) => /[@._+:-]/.test(text));
  const words = pieces
    .slice(0, firstSign + 1)
    .filter(({ kind, text }) => kind === "word" && text.length > 1);
  return words.slice(0, -1).some(({ text }, at) => {
    // An opening "Will" is a name.
    const lists = [
      valueWordsOf(lexicon).labels,
      subjects,
      selves,
      negations,
      courtesies,
      commands,
      ...(at ? [auxiliaries] : []),
    ];
    return lists.some((list) => list.has(fold(text).replace(/['’]/, "")));
  });
}

/** The "thanks" of "… dot com thanks" would lengthen the ending. */
function endsWithTalk(pieces: Piece[]): boolean {
  const [before, last] = pieces.slice(-2);
  return !!before && !!last && isWord(last) && /\p{L}$/u.test(before.text);
}

/** In small letters, since a recogniser's capitals mean nothing. */
function spellAddress(said: string, lexicon: Lexicon): string {
  // A written address with its letters changed would be somebody else's.
  if (/^\S*[^ -~]\S*$/.test(said)) return "";
  const pieces = spell(said, lexicon);
  if (opensWithTalk(pieces, lexicon) || endsWithTalk(pieces)) return "";
  const plain = lexicon.values?.plainLetters;
  return fold(
    [...joined(pieces).toLowerCase()].map((letter) => plain?.[letter] ?? letter).join(""),
  );
}

export const readEmail = (said: string, lexicon: Lexicon) =>
  [said, spellAddress(said, lexicon)].find((text) => EMAIL.test(text));

export function readUrl(said: string, lexicon: Lexicon): string | undefined {
  const written = said.replace(/\.$/, "");
  const address = [written, spellAddress(said, lexicon)].find((text) => WEB_ADDRESS.test(text));
  return address?.replace(/^(?!https?:)/i, "https://");
}
