import { closeSection, flatten, isShort, keepTogether, lineOf, putUnder, type Line } from "./lines";

const SECTION = /^(section|article|aside|nav|dialog|region|tabpanel)$/;

/** Marks up the lines of a block by what it is: its role, or else its tag. */
export function shapeBlock(element: Element, type: string, lines: Line[]): Line[] {
  const [first] = lines;
  if (!first) return lines;
  if (/^(h[1-6]|heading)$/.test(type)) {
    const level = Math.min(Number(element.ariaLevel ?? type[1]) || 2, 6);
    const text = `${"#".repeat(Math.max(level, 1))} ${flatten(lines, " ")}`;
    // The same line, since a panel may already be under it.
    return [Object.assign(first, { text, kind: "heading", level, parts: undefined })];
  }
  if (/^(li|listitem|option|treeitem|menuitem)$/.test(type)) return toItem(closeSection(lines));
  if (/^(dt|term)$/.test(type)) return [lineOf(flatten(lines, " "), { kind: "term" })];
  if (/^(figcaption|caption)$/.test(type)) return [lineOf(`Caption: ${flatten(lines)}`)];
  if (type === "dl") return pairTerms(lines);
  if (type === "details") return putUnder(first, closeSection(lines));
  return keepTogether(SECTION.test(type) ? closeSection(lines) : lines);
}

function toItem(lines: Line[]): Line[] {
  const holdsList = lines.some(({ kind }) => kind === "item" || kind === "row");
  if (!holdsList && isShort(lines)) {
    return [lineOf(`- ${flatten(lines)}`, { kind: "item", parts: lines })];
  }
  lines.forEach((line, at) => {
    line.text = at ? `  ${line.text}` : `- ${flatten([line])}`;
    if (!at) line.kind = "item";
    else putUnder(lines[0], [line]);
  });
  return lines;
}

/** "Term: its first value", with any further values under it. */
function pairTerms(lines: Line[]): Line[] {
  let term: Line | undefined;
  return lines.filter((line) => {
    if (line.kind === "term") {
      term = line;
    } else if (term?.kind === "term") {
      term.value = flatten([line]);
      term.text += `${/[:?]$/.test(term.text) ? "" : ":"} ${line.text}`;
      term.kind = "item";
      return false;
    } else {
      putUnder(term, [line]);
    }
    return true;
  });
}
