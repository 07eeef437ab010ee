import { lineOf, putUnder, type Line } from "./lines";

/** A cell that reaches into the rows below it. */
type Spanning = { cell: Line; rowsLeft: number };

const HEADER_ROW = `thead > tr, :has(> [role="columnheader"]), tr:not(:has(> td:not(:empty)))`;
const MAX_SPAN = 50;

/** Gives functions that write rows as "a | b | c", each value in its column. */
export function createTables() {
  const spanning = new Map<Element | null, (Spanning | undefined)[]>();

  function rowOf(row: Element, cells: Line[]): Line[] {
    const above = spanning.get(row.parentElement) ?? [];
    spanning.set(row.parentElement, above);
    const parts: Line[] = [];
    function fillFromAbove() {
      for (let span; (span = above[parts.length])?.rowsLeft; span.rowsLeft--) parts.push(span.cell);
    }
    for (const cell of cells) {
      fillFromAbove();
      const { colSpan = 1, rowSpan = 1 } = cell.source as Partial<HTMLTableCellElement>;
      for (let at = 0; at < Math.min(colSpan, MAX_SPAN); at++) {
        const shown = at ? lineOf("") : cell;
        if (rowSpan > 1) above[parts.length] = { cell: shown, rowsLeft: rowSpan - 1 };
        parts.push(shown);
      }
    }
    fillFromAbove();

    const texts = parts.map(({ text }) => text);
    const filled = texts.slice(0, texts.findLastIndex(Boolean) + 1);
    if (!filled.length) return [];
    const isHeader = row.matches(HEADER_ROW);
    return [lineOf(filled.join(" | ").trim(), { kind: "row", parts, isHeader })];
  }

  /** Puts the rows under the caption and the header rows that come first. */
  function tableOf(lines: Line[]): Line[] {
    const body = lines.findIndex((line) => line.kind === "row" && !line.isHeader);
    for (let at = body - 1; at >= 0; at--) putUnder(lines[at], lines.slice(at));
    return lines;
  }

  return { rowOf, tableOf };
}
