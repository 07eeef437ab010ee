import type { Clause, Span } from "../../clause";

/** As it was written, without quotation marks or the full stop that a recogniser adds. */
export function textIn({ text, tokens }: Clause, { from, to }: Span, spoken: boolean): string {
  const before = text.slice(0, tokens[from]?.start);
  const after = text.slice(tokens[to - 1]?.end);
  const opening = /[^\s\p{L}\p{N}"“«„']*$/u.exec(before)?.[0].replace(/^[,:]/, "");
  const closing = spoken ? "" : /^[^\s\p{L}\p{N}"”»“',;]*/u.exec(after)?.[0];
  return `${opening}${text.slice(tokens[from]?.start, tokens[to - 1]?.end)}${closing}`;
}
