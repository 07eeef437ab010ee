import { holds } from "../element/scopes";
import { covered, distance, firstLine, grown, overlap } from "./boxes";
import { inkInSight, type Ink } from "./ink";

/** A control as it is seen, and the size of its label. */
export type Target = { face: Element; box: DOMRect; width: number; height: number };

/** What a label pays for each square pixel that it covers. The cheapest spot wins. */
const COST = {
  /** Its control's own text, another label or the dock. */
  forbidden: 1000,
  /** A neighbour's text. */
  text: 20,
  /** The blank part of another control, whose label it would seem to be. */
  control: 1,
};
/** For each pixel between a label and its control's words. */
const COST_OF_DISTANCE = 4;
/** For each step down the list of spots. */
const COST_OF_NEXT_SPOT = 12;
/** For another spot than like controls have, which makes a column or a calendar hard to read. */
const COST_OF_ODD_SPOT = 250;
const GAP_PX = 2;
/** No spot lies further than this from its control. */
const REACH_PX = 40;

/** Where each label goes: close to its control, and over as little as can be. */
export function placeLabels(targets: Target[], keptClear: DOMRect[]): DOMRect[] {
  const ink = inkInSight();
  const choices = targets.map((target) => pricedSpots(target, targets, ink, keptClear));
  const totals = new Map<string, number[]>();
  for (const { look, costs } of choices) {
    const before = totals.get(look);
    // A cramped control can take another spot, and must not decide for all that are like it.
    const cap = Math.min(...costs) + COST_OF_ODD_SPOT;
    const added = costs.map((cost, at) => Math.min(cost, cap) + (before?.[at] ?? 0));
    totals.set(look, added);
  }

  const placed: DOMRect[] = [];
  for (const { look, spots, costs } of choices) {
    const usual = cheapest(totals.get(look) ?? costs);
    const withLabels = spots.map((spot, at) => {
      const crowding = COST.forbidden * covered(grown(spot, 1), placed);
      return (costs[at] ?? 0) + crowding + (at === usual ? 0 : COST_OF_ODD_SPOT);
    });
    placed.push(spots[cheapest(withLabels)] ?? new DOMRect());
  }
  return placed;
}

function pricedSpots(target: Target, targets: Target[], ink: Ink[], keptClear: DOMRect[]) {
  const { face, box } = target;
  const around = grown(box, REACH_PX);
  const isNear = (other: { box: DOMRect }) => overlap(around, other.box) > 0;
  const near = ink.filter(isNear);
  const own = boxesOf(near.filter(({ element }) => holds(face, element)));
  const others = targets.filter((other) => isNear(other) && !holds(other.face, face));
  const words = firstLine(own) ?? box;
  const spots = spotsFor(target, words);
  const costs = spots.map(
    (spot, at) =>
      COST.forbidden * covered(spot, [...own, ...keptClear]) +
      COST.text * covered(spot, boxesOf(near)) +
      COST.control * covered(spot, boxesOf(others)) +
      COST_OF_DISTANCE * distance(spot, words) +
      COST_OF_NEXT_SPOT * at,
  );
  const look = [face.localName, face.role, face.parentElement?.localName, Math.round(box.height)];
  return { look: look.join(), spots, costs };
}

/** Best first: before the control's words, then above. After them, a number reads as a count. */
function spotsFor({ box, width, height }: Target, words: DOMRect): DOMRect[] {
  const level = words.top + (words.height - height) / 2;
  const [before, after] = [box.left - width - GAP_PX, box.right + GAP_PX];
  const [above, below] = [words.top - height - 1, words.bottom + 1];
  const corners: [number, number][] = [
    [words.left - width - GAP_PX, level],
    [before, level],
    [box.left - width / 2, box.top - height / 2],
    [words.left + Math.min((words.width - width) / 2, 0), above],
    [words.right - width, above],
    [box.right - width / 2, box.top - height / 2],
    [words.right + GAP_PX, level],
    [after, level],
    [box.left, box.top - height],
    [box.left, below],
    [box.right - width, below],
  ];
  const { clientWidth } = document.documentElement;
  const within = (at: number, max: number) => Math.round(Math.min(Math.max(at, 0), max));
  return corners.map(
    ([x, y]) =>
      new DOMRect(within(x, clientWidth - width), within(y, innerHeight - height), width, height),
  );
}

const boxesOf = (things: { box: DOMRect }[]) => things.map(({ box }) => box);

const cheapest = (costs: number[]) => costs.indexOf(Math.min(...costs));
