import { referredBy } from "../../reading/tree";
import { takesText } from "../../understanding/on-page/roles";
import { close } from "../actions/close";
import { expand } from "../actions/expand";
import { pressKey } from "../actions/key";
import { waitFor } from "../actions/wait";
import { isRendered } from "../element/rendered";
import { holds } from "../element/scopes";
import { isExpanded } from "../element/state";
import type { Found } from "../found";
import { openLayers } from "../layers";
import type { Operator } from "../operator";
import { survey } from "../survey";

export const CLOSING_MS = 200;

export const isItem = ({ control }: Found) => control.kind !== "heading" && !takesText(control);

/** Opens it, and gives a function for the controls that it then shows, and one that closes it again. */
export async function openMenu(opener: Found, operator: Operator) {
  const { element, control } = opener;
  const layers = openLayers();
  const before = new Set(survey().map((each) => each.element));
  const isShown = ({ element: other, control: { place } }: Found) =>
    !before.has(other) ||
    (!!control.expanded &&
      (place === "front" || referredBy(element, "aria-controls").some((box) => holds(box, other))));
  const shown = () => survey().filter(isShown);
  if (!control.expanded) await operator.perform(opener, { action: "open" }, { onlyLooks: true });
  const first = (await waitFor(() => shown().find(isItem))) ?? shown()[0];

  async function shut() {
    if (control.expanded) return;
    const isShut = () => isExpanded(element) === false || !first || !isRendered(first.element);
    // Escape must not reach the dialog behind a list that closed by itself.
    if (await waitFor(isShut, CLOSING_MS)) return;
    const layer = openLayers().find(
      (each) => !layers.includes(each) && first && holds(each, first.element),
    );
    if (layer) await close(layer);
    else if (isExpanded(element)) await expand(element, false);
    else if (first) pressKey(first.element, "Escape");
  }
  // What is only fading out would be taken for the next menu's.
  const gone = () =>
    waitFor(() => !!control.expanded || !first || !isRendered(first.element), 2 * CLOSING_MS);
  return { shown, shut: () => shut().then(gone) };
}
