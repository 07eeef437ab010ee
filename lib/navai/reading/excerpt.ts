import { withoutKeys } from "../controls/keys";
import type { Line } from "./lines";

/** An answer stays in the conversation, and is billed again with each response. */
const MAX_LENGTH = 4000;
/** With these, a passage and the lines that it is under always fit an answer. */
const MAX_HEADS = 5;
/** Up to 600 characters: the rest, else whole sentences, else whole words, else a part of one. */
const PASSAGE = /.{1,600}$|.{300,598}[.?!] |.{1,599}\s|.{1,300}/gsu;

/** Cuts long lines, after a sentence or a word if it can. A line keeps its first passage. */
export function toPassages(lines: Line[]): Line[] {
  return lines.flatMap((line) => {
    const [first = "", ...rest] = withoutKeys(line.text).match(PASSAGE) ?? [];
    line.text = first.trimEnd();
    return [line, ...rest.map((text) => ({ ...line, text: text.trimEnd() }))];
  });
}

/** As many passages from `start` as fit, each after the headings that it is under. */
export function excerptOf(passages: Line[], start: number) {
  const written = new Set<Line>();
  let path: Line[] = [];
  let text = "";
  let end = start;
  for (; end < passages.length; end++) {
    const passage = passages[end]!;
    if (written.has(passage)) continue;
    const heads = passage.under.slice(-MAX_HEADS).filter((head) => !path.includes(head));
    const more = [...heads, passage].map((line) => `${line.text}\n`).join("");
    if (text && text.length + more.length > MAX_LENGTH) break;
    text += more;
    path = [...passage.under, passage];
    for (const line of [...heads, passage]) written.add(line);
  }
  return { text: text.trimEnd(), end };
}
