import { lineOf, putUnder, type Line } from "./lines";

/** A cell that reaches into the rows below it. */
type Spanning = { text: string; rowsLeft: number };

const HEADER_ROW = `thead > tr, :has(> [role="columnheader"]), tr:not(:has(> td:not(:empty)))`;
const MAX_SPAN = 50;

/** Gives functions that write rows as "a | b | c", each value in its column. */
export function createTables() {
  const spanning = new Map<Element | null, (Spanning | undefined)[]>();
  const headers = new Set<Line>();

  function rowOf(row: Element, cells: { cell: Element; text: string }[]): Line[] {
    const above = spanning.get(row.parentElement) ?? [];
    spanning.set(row.parentElement, above);
    const texts: string[] = [];
    function fillFromAbove() {
      for (let span; (span = above[texts.length])?.rowsLeft; span.rowsLeft--) texts.push(span.text);
    }
    for (const { cell, text } of cells) {
      fillFromAbove();
      const { colSpan = 1, rowSpan = 1 } = cell as Partial<HTMLTableCellElement>;
      for (let at = 0; at < Math.min(colSpan, MAX_SPAN); at++) {
        const shown = at ? "" : text;
        if (rowSpan > 1) above[texts.length] = { text: shown, rowsLeft: rowSpan - 1 };
        texts.push(shown);
      }
    }
    fillFromAbove();

    const filled = texts.slice(0, texts.findLastIndex(Boolean) + 1);
    if (!filled.length) return [];
    const line = lineOf(filled.join(" | ").trim(), { kind: "row" });
    if (row.matches(HEADER_ROW)) headers.add(line);
    return [line];
  }

  /** Puts the rows under the caption and the header rows that come first. */
  function tableOf(lines: Line[]): Line[] {
    const body = lines.findIndex((line) => line.kind === "row" && !headers.has(line));
    for (let at = body - 1; at >= 0; at--) putUnder(lines[at], lines.slice(at));
    return lines;
  }

  return { rowOf, tableOf };
}
