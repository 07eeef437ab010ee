import { isExpanded, isOn } from "../controls/element/state";
import { shapeBlock } from "./blocks";
import { isTrigger, panelsOf } from "./disclosures";
import { createFieldReader, FIELD, INPUT_BUTTON } from "./fields";
import {
  closeSection,
  flatten,
  putUnder,
  squeeze,
  toLines,
  lineOf,
  type Line,
  type Piece,
} from "./lines";
import type { Sight, View } from "./sight";
import { createTables } from "./tables";
import { childrenOf } from "./tree";

/** Their children are fallbacks, which are not drawn. */
const PICTURE = /^(img|image|canvas|video|audio|iframe|object)$/;
const TABLE = /^(table|grid|treegrid)$/;

/** Gives a function that turns a region into lines, leaving out any other region inside it. */
export function createReader(sight: Sight, regions: Set<Element>) {
  const { rowOf, tableOf } = createTables();
  const readField = createFieldReader(sight, textIn);
  /** The line of each panel's trigger, which is the question that the panel answers. */
  const questions = new Map<Element, Line>();
  let isInField = false;

  function textIn(element: Element): string {
    isInField = true;
    const text = sight.viewOf(element) ? flatten(readChildren(element), " ") : "";
    isInField = false;
    return text;
  }

  const readChildren = (element: Element) => childrenOf(element).flatMap(readNode);

  function readNode(node: Node): Piece[] {
    if (node instanceof Text) return [!node.data.trim() || sight.shows(node) ? node.data : " "];
    return node instanceof Element && !regions.has(node) ? readElement(node) : [];
  }

  function readElement(element: Element): Piece[] {
    if (element instanceof HTMLElement && element.matches(FIELD)) {
      return isInField ? [] : from(element, readField(element));
    }
    const view = sight.viewOf(element);
    if (!view) return [];
    const pieces = from(element, readShown(element, view));
    const question = questions.get(element);
    return question ? putUnder(question, toLines(pieces)) : pieces;
  }

  function readShown(element: Element, { style: { display } }: View): Piece[] {
    const type = element.role ?? element.localName;
    if (type === "br") return [lineOf("")];
    if (PICTURE.test(type) || PICTURE.test(element.localName)) return describePicture(element);
    if (/^(tr|row)$/.test(type) && !element.querySelector("table, h1, h2")) return readRow(element);

    const pieces = readChildren(element);
    if (isTrigger(element)) return describeTrigger(element, pieces);
    if (/^(button|tab)$/.test(type) || element.matches(INPUT_BUTTON)) {
      return describeButton(element, pieces);
    }
    if (/^(del|s)$/.test(type)) return wrap(" ~~", flatten(pieces), "~~ ");
    if (TABLE.test(type)) return tableOf(toLines(pieces));
    // A heading whose styles were unset is still one.
    if (/^(inline|contents)$/.test(display) && !/^h[1-6]$/.test(type)) return pieces;

    const lines = shapeBlock(element, type, toLines(pieces));
    const [first] = lines;
    if (first && element.ariaSelected === "true") first.text += " (selected)";
    const isInline =
      display.startsWith("inline") && lines.length === 1 && !first?.kind && !first?.label;
    return isInline ? wrap(" ", flatten(lines), " ") : [lineOf(""), ...lines];
  }

  function readRow(row: Element): Line[] {
    const cells = childrenOf(row)
      .filter((cell) => cell instanceof Element)
      // A cell that may not be read still takes up its column.
      .filter((cell) => sight.viewOf(cell) || getComputedStyle(cell).display !== "none")
      .map((cell) => lineOf(flatten(readNode(cell)), { source: cell }));
    return rowOf(row, cells);
  }

  function describePicture(picture: Element): Piece[] {
    const name =
      picture.getAttribute("alt") ??
      picture.ariaLabel ??
      picture.querySelector(":scope > title")?.textContent;
    return name && sight.shows(picture) ? wrap(" (image: ", squeeze(name), ") ") : [];
  }

  function describeButton(button: Element, pieces: Piece[]): Piece[] {
    const isInput = button instanceof HTMLInputElement && sight.shows(button);
    const text = isInput ? button.value : flatten(pieces, " ");
    return wrap(" [", text, isOn(button) ? "] (selected) " : "] ");
  }

  function describeTrigger(trigger: Element, pieces: Piece[]): Piece[] {
    const [line, ...rest] = shapeBlock(trigger, trigger.role ?? "", toLines(pieces));
    if (!line) return [];
    line.kind ??= "trigger";
    const panels = panelsOf(trigger);
    for (const panel of panels) questions.set(panel, line);
    if (!isExpanded(trigger)) {
      const hasText = (panel: Element) =>
        sight.viewOf(panel)?.isClosed && sight.shows(panel) && panel.textContent.trim();
      const isReadable = trigger.localName === "summary" || panels.some(hasText);
      line.text += isReadable ? " (closed)" : " (closed: open it to read)";
    }
    return [line, ...rest];
  }

  return (region: Element) => closeSection(toLines(readElement(region)));
}

/** Notes the element as the source of the lines that have none yet. */
function from(source: Element, pieces: Piece[]): Piece[] {
  for (const piece of pieces) if (typeof piece !== "string") piece.source ??= source;
  return pieces;
}

const wrap = (before: string, text: string, after: string) => (text ? [before + text + after] : []);
