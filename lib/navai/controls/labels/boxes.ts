export function overlap(one: DOMRect, other: DOMRect): number {
  const width = Math.min(one.right, other.right) - Math.max(one.left, other.left);
  const height = Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top);
  return Math.max(width, 0) * Math.max(height, 0);
}

/** The box around the first of the pieces and all that stand beside it. */
export function firstLine(pieces: DOMRect[]): DOMRect | undefined {
  const [first] = pieces;
  if (!first) return undefined;
  const line = pieces.filter(({ top, bottom }) => top < first.bottom && bottom > first.top);
  const edges = (side: "left" | "top" | "right" | "bottom") => line.map((piece) => piece[side]);
  const [x, y] = [Math.min(...edges("left")), Math.min(...edges("top"))];
  return new DOMRect(x, y, Math.max(...edges("right")) - x, Math.max(...edges("bottom")) - y);
}

export const distance = (one: DOMRect, other: DOMRect) =>
  Math.max(one.left - other.right, other.left - one.right, 0) +
  Math.max(one.top - other.bottom, other.top - one.bottom, 0);

export const grown = ({ x, y, width, height }: DOMRect, by: number) =>
  new DOMRect(x - by, y - by, width + 2 * by, height + 2 * by);

export const covered = (spot: DOMRect, boxes: DOMRect[]) =>
  boxes.reduce((area, box) => area + overlap(spot, box), 0);
