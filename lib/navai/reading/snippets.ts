import { withoutKeys } from "../controls/keys";
import { splitLabelled } from "./figures";
import { asLabel, squeeze, type Line } from "./lines";

/** The least stretch of text that stands apart, with none of the marks that a model gets. */
export type Snippet = {
  text: string;
  line: Line;
  source: Element;
  /** The headings and questions that it is under, the outermost first. */
  under: Line[];
  isButton: boolean;
  /** Where it has both a label and a value: a field, a term, or "Owner: Ada". */
  pair?: [label: string, value: string];
};

const MARKS = /^ *(- |#+ |Caption: )+|~~.*?~~|\(image: .*?\)| \((selected|closed.*?)\)/g;
/** Around a button, between a card's texts, and before a badge such as that of "Revenue +12%". */
const BREAK = /(?=\[)|(?<=\])| · (?![^[]*\])| (?=[-+−↑↓▲▼] ?[\d.,]+ ?%$)/;
const MAX_NAME_WORDS = 8;

export const plain = (text: string) => squeeze(withoutKeys(text).replace(MARKS, ""));

/** As a name: without the brackets of a button, or the colon of a label. */
export const nameIn = (text: string) => asLabel(plain(text).replace(/[[\]]/g, ""));

export const isName = (text: string) => text.split(" ").length <= MAX_NAME_WORDS;

function pairIn(text: string, { label, value }: Line, isButton: boolean): Snippet["pair"] {
  if (value !== undefined) return [label ?? text.slice(0, -plain(value).length), plain(value)];
  const pair = splitLabelled(text, isButton);
  return pair && isName(pair[0]) ? pair : undefined;
}

/** Takes apart what was joined for a model. A row and a field stay whole. */
export function snippetsOf(line: Line, box: Element, outer: Line[] = []): Snippet[] {
  const { parts, source = box, kind, value } = line;
  const under = [...outer, ...line.under];
  if (kind === "row") return [{ text: plain(line.text), line, source, under, isButton: false }];
  if (parts) return parts.flatMap((part) => snippetsOf(part, source, under));
  const isWhole = value !== undefined;
  const pieces = isWhole ? [plain(line.text)] : plain(line.text).split(BREAK);
  return pieces
    .filter((piece) => /[\p{L}\p{N}]/u.test(piece))
    .map((piece) => {
      const isButton = !isWhole && /^\[|\]$/.test(piece);
      const text = isButton ? nameIn(piece) : piece.trim();
      return { text, line, source, under, isButton, pair: pairIn(text, line, isButton) };
    });
}

/** The names of the headings and questions above it. */
export const titlesOver = ({ under }: Snippet) =>
  under.filter(({ kind }) => kind !== "row").map(({ text }) => nameIn(text));
