import type { Fact } from "../understanding/page-text/types";
import { isFigure, isMoney } from "./figures";
import { BETWEEN } from "./lines";
import { isName, nameIn, plain, titlesOver, type Snippet } from "./snippets";

/** Each cell under its column's name. A row with two cells is also a label and its value. */
export function factsInRows(rows: Snippet[]): Fact[] {
  let header: Snippet | undefined;
  let columns: string[] = [];
  return rows.flatMap((snippet) => {
    const { parts = [], isHeader } = snippet.line;
    if (isHeader) {
      header = snippet;
      columns = parts.map(({ text }) => nameIn(text));
      return [];
    }
    // A header that stays in view is often a table of its own.
    const hasHeader =
      snippet.under.some((line) => line === header?.line) ||
      (parts.length > 2 && parts.length === columns.length);
    const cells = parts
      .map(({ text, source }, at) => ({
        text: plain(text)
          .replace(/[[\]]/g, "")
          .replace(/^· | ·$/g, ""),
        source,
        label: (hasHeader && columns[at]) || "",
      }))
      .filter(({ text }) => text);
    const naming = cells.filter(({ text }) => !/(^|: )(on|off)$/.test(text));
    const [first] = naming;
    if (!first) return [];
    const names = naming.flatMap(({ text }) => text.split(BETWEEN)).filter(isName);
    // An avatar's initials and a row's number say less than its name.
    const rowNames = names.filter((name) => !isFigure(name) && /\p{Ll}/u.test(name));
    const rowOf = (value: string) => rowNames.find((name) => name !== value) ?? first.text;
    const titles = titlesOver(snippet);
    const about = [...names, `${first.label} ${first.text}`, ...titles];
    const priced = (text: string) => (isMoney(text) ? { prominence: 0 } : {});
    const facts: Fact[] = cells
      .filter(({ label }) => label)
      .map((cell) => ({ ...cell, ...priced(cell.text), about, row: rowOf(cell.text) }));
    const [, second, third] = cells;
    if (!second || third) return facts;
    return [
      { ...second, ...priced(second.text), label: nameIn(first.text), about: titles },
      ...facts,
    ];
  });
}
