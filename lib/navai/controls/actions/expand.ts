import { takesText } from "../element/kind";
import { isExpanded } from "../element/state";
import { pressKey } from "./key";
import { press } from "./press";
import { waitFor } from "./wait";

/** A click on one of these may follow its link or choose it, and a mouse opens a submenu by resting on it. */
const OPENED_SIDEWAYS = '[role="treeitem"], tr, [role="row"], [role="menu"] [role="menuitem"]';
const NEXT_WAY_MS = 400;

/** Opens or closes it in the ways that its pattern has, until one works. Says whether one did. */
export async function expand(element: HTMLElement, open: boolean): Promise<boolean> {
  const key = (name: string, altKey = false) => {
    return () => {
      element.focus({ preventScroll: true });
      pressKey(element, name, { altKey });
    };
  };
  const click = () => press(element);
  const isCombobox = element.role === "combobox";
  let ways: (() => unknown)[] = [click];
  if (element.matches(OPENED_SIDEWAYS)) {
    const sideways = key(open ? "ArrowRight" : "ArrowLeft");
    ways = element.matches("a[href]") ? [sideways] : [sideways, click];
  } else if (isCombobox && open) {
    const down = key("ArrowDown", true);
    ways = takesText(element) ? [down, click] : [click, down];
  } else if (isCombobox) ways = [key("Escape"), click];

  const isDone = () => !!isExpanded(element) === open;
  for (const way of ways) {
    if (isDone()) return true;
    await way();
    if (await waitFor(isDone, way === ways.at(-1) ? undefined : NEXT_WAY_MS)) return true;
  }
  return false;
}
