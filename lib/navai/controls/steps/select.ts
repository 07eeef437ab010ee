import { UserFacingError } from "../../functions/errors";
import { enter } from "../actions/type";
import { afterRender, waitFor } from "../actions/wait";
import { readsAsGrave, wantsConfirming } from "../element/risk";
import { optionsOf, valueOf } from "../element/state";
import { pick } from "./label";
import type { Step, Voice } from "./types";

export function selecting(
  select: HTMLSelectElement,
  label: string,
  text: string,
  { say }: Voice,
): Step {
  const options = optionsOf(select);
  const option =
    options.find(({ value, label }) => label === text || (value === text && !/^\d+$/.test(text))) ??
    pick(
      text,
      options,
      ({ label }) => ({ name: label }),
      (names) => say.oneOf(label, names),
    );
  return {
    question: say.askChoose(label, option.label),
    enters: option.label,
    isGrave: wantsConfirming(option) || readsAsGrave(option.label),
    async run() {
      if (select.multiple) {
        option.selected = true;
        select.dispatchEvent(new Event("change", { bubbles: true }));
      } else enter(select, option.value);
      await afterRender();
      if (!(await waitFor(() => option.selected || !select.isConnected))) {
        throw new UserFacingError(say.unchanged);
      }
      return select.isConnected ? say.holds(label, valueOf(select)) : say.chose(option.label);
    },
  };
}
