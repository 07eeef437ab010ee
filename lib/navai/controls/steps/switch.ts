import { UserFacingError } from "../../functions/errors";
import { press } from "../actions/press";
import { afterRender, waitFor } from "../actions/wait";
import { isRendered } from "../element/rendered";
import { isInSuggestions, isOn } from "../element/state";
import type { Found } from "../found";
import { labelOf } from "./label";
import type { Step, Voice } from "./types";

/** A mixed checkbox goes round three states. */
const MAX_PRESSES = 3;

/** Presses until it is so. Where the page does not tell its state, once, and says only that. */
export function switching(found: Found, on: boolean, { say }: Voice): Step {
  const { element, control } = found;
  const label = labelOf(found, say);
  const isChoice =
    ["radio", "tab"].includes(control.kind) || (control.kind === "option" && !isToggled(element));
  return {
    question: isChoice ? say.askPress(label) : say.askSwitch(label, on),
    onlyLooks: control.on === on || control.kind === "tab",
    turns: on,
    async run() {
      const first = isOn(element);
      for (let presses = 0; presses < MAX_PRESSES && isOn(element) !== on; presses++) {
        const before = isOn(element);
        await press(element);
        if (before === undefined) return say.pressed(label);
        const followed = await waitFor(() => isOn(element) !== before || !isRendered(element));
        // It went with its menu, which may not have cared to mark it first.
        if (!isRendered(element) && isOn(element) !== on) return say.pressed(label);
        if (!followed) break;
        await afterRender();
      }
      const now = isOn(element) ?? on;
      if (now === on) return isChoice && on ? say.chose(label) : say.switched(label, on);
      throw new UserFacingError(now === first ? say.unchanged : say.switched(label, now));
    },
  };
}

/** An option that a second press takes back. */
export const isToggled = (option: Element) =>
  option.closest('[aria-multiselectable="true"]') !== null ||
  (isInSuggestions(option) && isOn(option) !== undefined);
