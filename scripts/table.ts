/** Lines with their cells in columns. */
export function toTable(rows: string[][]): string {
  const width = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const lines = rows.map((row) => row.map((cell, at) => cell.padEnd(width(at))).join("  "));
  return lines.map((line) => line.trimEnd()).join("\n");
}
