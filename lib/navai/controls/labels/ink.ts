import { isInWindow, isRendered, isTransparent } from "../element/rendered";
import { holds, isTag, isText, queryAll } from "../element/scopes";
import { boxOf } from "../element/visible";
import { openLayers } from "../layers";
import { overlap } from "./boxes";

/** A line of text, an icon or a field's value: something that a label should leave readable. */
export type Ink = { element: Element; box: DOMRect };

const PICTURE = 'svg, img, input:is([type="checkbox"], [type="radio"], [type="range"])';
/** A larger picture can spare a corner. */
const MAX_ICON_PX = 48;
/** Of a line's height, above its letters and below them. */
const BLANK_SHARE = 0.12;
/** As a share of the font's size. */
const LETTER_WIDTH = 0.6;

/** All that can be read in the window, in the page's order. */
export function inkInSight(): Ink[] {
  const front = openLayers().at(-1);
  const cover = front && boxOf(front);
  const isBehind = ({ element, box }: Ink) =>
    cover && overlap(box, cover) > 0 && !holds(front, element);
  return queryAll(":not([data-voice-numbers] *)", document.body)
    .filter((element) => isInWindow(element) && isRendered(element) && !isTransparent(element))
    .flatMap((element) => inkOf(element).map((box) => ({ element, box })))
    .filter((ink) => !isBehind(ink));
}

function inkOf(element: HTMLElement): DOMRect[] {
  const box = boxOf(element);
  // Text for screen readers alone is cut down to a pixel.
  if (box.width <= 1 || box.height <= 1) return [];
  if (element.matches(PICTURE)) return box.height <= MAX_ICON_PX ? [box] : [];
  if (element.matches("input, textarea, select")) return [firstLineOf(element, box)];

  const inFrame = element.getBoundingClientRect();
  const range = element.ownerDocument.createRange();
  return [...element.childNodes]
    .filter((node) => isText(node) && node.data.trim())
    .flatMap((text) => (range.selectNodeContents(text), [...range.getClientRects()]))
    .map(({ x, y, width, height }) => {
      const blank = height * BLANK_SHARE;
      const [left, top] = [x + box.x - inFrame.x, y + box.y - inFrame.y];
      return new DOMRect(left, top + blank, width, height - 2 * blank);
    });
}

/** A field's text cannot be measured, so it is guessed from its length, or else fills the line. */
function firstLineOf(field: Element, box: DOMRect): DOMRect {
  const { paddingLeft, paddingTop, fontSize } = getComputedStyle(field);
  const [inset, height] = [parseFloat(paddingLeft), parseFloat(fontSize)];
  const top = field.matches("textarea") ? parseFloat(paddingTop) : (box.height - height) / 2;
  const isPlain = isTag(field, "input") && field.selectionStart !== null;
  const letters = isPlain ? (field.value || field.placeholder).length + 1 : Infinity;
  const width = Math.min(letters * height * LETTER_WIDTH, box.width - inset);
  return new DOMRect(box.x + inset, box.y + top, width, height);
}
