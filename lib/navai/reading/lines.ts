/** A heading, a paragraph, an item or a row: what a query finds, and is kept together. */
export type Line = {
  text: string;
  /** The headings, header row or question that it needs to make sense, the outermost first. */
  under: Line[];
  kind?: "heading" | "item" | "row" | "term" | "trigger" | "group";
  /** A heading's level, until the end of its section is known. */
  level?: number;
  /** A field's label, which its text begins with. */
  label?: string;
  /** What a field holds, or what a term stands for. */
  value?: string;
  /** The innermost element that holds all of it. */
  source?: Element;
  /** The lines that it was joined from. A row has one for each column. */
  parts?: Line[];
  /** A row that names the columns. */
  isHeader?: boolean;
};

/** Running text is a string until a block ends it. */
export type Piece = Line | string;

/** Up to this many characters in one box are taken for a card, such as a label and its figure. */
const CARD_LENGTH = 200;
export const BETWEEN = " · ";

export const squeeze = (text: string) => text.replace(/\s+/g, " ").trim();

export const lineOf = (text: string, more?: Partial<Line>): Line => ({ text, under: [], ...more });

export function toLines(pieces: Piece[]): Line[] {
  const lines: Line[] = [];
  let run = "";
  for (const piece of [...pieces, lineOf("")]) {
    if (typeof piece === "string") {
      run += piece;
    } else {
      lines.push(lineOf(squeeze(run)), piece);
      run = "";
    }
  }
  const labels = new Set(lines.map(({ label }) => label));
  return lines.filter(({ text, kind }) => text && (kind || !labels.has(asLabel(text))));
}

export const asLabel = (text: string) => text.replace(/[ *:]{1,4}$/, "");

/** All of it as one run of text, with no marks of headings or items. */
export const flatten = (pieces: Piece[], between = BETWEEN) =>
  toLines(pieces)
    .map(({ text, kind }) => (kind ? text.replace(/^(#+| *-) /, "") : text))
    .join(between)
    .replaceAll("\n", between);

export const isShort = (lines: Line[]) =>
  lines.reduce((length, { text }) => length + text.length, 0) <= CARD_LENGTH;

/** Makes one line of a small box's texts. Several such boxes stay on lines of their own. */
export function keepTogether(lines: Line[]): Line[] {
  const isLoose = ({ kind, under }: Line) => (!kind || kind === "group") && !under.length;
  if (lines.length < 2 || !lines.every(isLoose) || !isShort(lines)) return lines;
  const groups = lines.filter(({ kind, label }) => kind || label);
  const isOneCard = groups.length < 2 && !groups[0]?.text.includes("\n");
  const text = lines.map((line) => line.text).join(isOneCard ? BETWEEN : "\n");
  return [lineOf(text, { kind: "group", parts: lines })];
}

export function putUnder(head: Line | undefined, lines: Line[]): Line[] {
  for (const line of lines) {
    if (head && line !== head && !line.under.includes(head)) line.under.unshift(head);
  }
  return lines;
}

/** Puts each line under the headings before it, whose reach ends with these lines. */
export function closeSection(lines: Line[]): Line[] {
  let open: { line: Line; level: number }[] = [];
  for (const line of lines) {
    const { level } = line;
    if (level) open = open.filter((heading) => heading.level < level);
    for (const heading of open.toReversed()) putUnder(heading.line, [line]);
    if (level) open.push({ line, level });
    line.level = undefined;
  }
  return lines;
}
