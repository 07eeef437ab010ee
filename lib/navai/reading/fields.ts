import { createGroupNamer } from "../controls/element/groups";
import { isOffLimits, VOICE_OFF } from "../controls/element/off-limits";
import { isSecret } from "../controls/element/secret";
import { isOn } from "../controls/element/state";
import { createWording } from "../controls/element/wording";
import { remembered } from "../remembered";
import { asLabel, lineOf, squeeze, type Line } from "./lines";
import type { Sight } from "./sight";
import { referredBy } from "./tree";
import { isMasked } from "./styles";

const TOGGLE = `input:is([type="checkbox"], [type="radio"]), [role="checkbox"], [role="radio"],
  [role="switch"], [role="menuitemcheckbox"], [role="menuitemradio"]`;
const GAUGE = '[role="slider"], [role="spinbutton"], [role="progressbar"], [role="meter"]';
export const INPUT_BUTTON = 'input:is([type="submit"], [type="reset"], [type="button"])';
export const FIELD = `input:not(${INPUT_BUTTON}), textarea, select, progress, meter, ${TOGGLE},
  ${GAUGE}, [role="combobox"]:not(:has(input)), [role="textbox"], [role="searchbox"],
  [contenteditable]:not([contenteditable="false"])`;

/** Gives a function that writes a field as "label: value". `textIn` is an element's visible text. */
export function createFieldReader(sight: Sight, textIn: (element: Element) => string) {
  const { nameOf, wordingOf } = createWording();
  const groupsAround = createGroupNamer(nameOf);
  // A field's own `labels` searches the whole page each time.
  const labelsIn = remembered((root: Node) => {
    const labels = [...(root as ParentNode).querySelectorAll("label")];
    return new Map(labels.reverse().map((label) => [label.control, label]));
  });

  /** An accessible name may be made of hidden or private text, so only the visible part is used. */
  function shownLabelOf(field: HTMLElement): string {
    const sources = referredBy(field, "aria-labelledby").filter((source) => !source.closest(FIELD));
    const label = labelsIn(field.getRootNode()).get(field);
    return asLabel(sources.map(textIn).join(" ").trim() || (label ? textIn(label) : ""));
  }

  function valueOf(field: HTMLElement): string {
    if (field instanceof HTMLSelectElement) {
      const chosen = [...field.selectedOptions].filter((option) => !option.closest(VOICE_OFF));
      return chosen.map(({ label }) => label).join(", ");
    }
    if (field instanceof HTMLProgressElement || field instanceof HTMLMeterElement) {
      return field.hasAttribute("value") ? `${field.value} of ${field.max}` : "";
    }
    if (field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement) {
      return field.ariaValueText ?? field.value;
    }
    return field.ariaValueText ?? field.ariaValueNow ?? textIn(field);
  }

  return function readField(field: HTMLElement): Line[] {
    const isToggle = field.matches(TOGGLE);
    const isShown = sight.shows(field);
    if (!isShown && (!isToggle || isOffLimits(field))) return [];
    const shownLabel = shownLabelOf(field) || (isToggle ? textIn(field) : "");
    // A styled checkbox is invisible, and seen through its label.
    if (!isShown && !shownLabel) return [];
    const label = shownLabel || squeeze(field.ariaLabel ?? field.getAttribute("placeholder") ?? "");

    let value: string;
    if (isToggle) {
      value = field.ariaChecked === "mixed" ? "mixed" : isOn(field) ? "on" : "off";
    } else {
      const { name, aliases = [] } = wordingOf(field, "field");
      const names = [...groupsAround(field), name, ...aliases, label].join(", ");
      if (isSecret(field, names) || isMasked(getComputedStyle(field))) return [];
      value = squeeze(valueOf(field)) || "(empty)";
    }
    return [label ? lineOf(`${label}: ${value}`, { label, value }) : lineOf(value)];
  };
}
