import { isDisabled } from "../controls/element/disabled";
import { isOffLimits } from "../controls/element/off-limits";
import { isSecret } from "../controls/element/secret";
import { isRendered } from "../controls/element/rendered";

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** A control, or a group of radio buttons, under the label that the visitor sees. */
export type Field = { label: string; control: Control; radios: HTMLInputElement[] };

export type FieldSummary = { label: string; value: string | boolean; options?: string[] };

const NOT_FIELDS = /^(hidden|file|submit|reset|button|image)$/;

const isUsable = (control: Control) =>
  !NOT_FIELDS.test(control.type) &&
  !isDisabled(control) &&
  !isOffLimits(control) &&
  isRendered(control);

/** The fields that the voice may read and fill. */
export function fieldsOf(form: HTMLFormElement): Field[] {
  const controls = [...form.querySelectorAll<Control>("input, select, textarea")].filter(
    (control) =>
      !isSecret(control, `${legendOf(control)}, ${labelOf(control)}`) && isUsable(control),
  );
  const fields = controls.flatMap((control): Field[] => {
    if (!isRadio(control)) return [{ label: labelOf(control), control, radios: [] }];
    const radios = controls.filter(isRadio).filter(({ name }) => name === control.name);
    return radios[0] === control ? [{ label: legendOf(control), control, radios }] : [];
  });
  // "City" under both Billing and Delivery becomes "Billing City" and "Delivery City".
  const isShared = (label: string) => fields.filter((other) => other.label === label).length > 1;
  return fields
    .filter(({ label }) => label)
    .map((field) =>
      isShared(field.label)
        ? { ...field, label: `${legendOf(field.control)} ${field.label}`.trim() }
        : field,
    );
}

export function summarize(field: Field): FieldSummary {
  const { label, control } = field;
  if (isCheckbox(control)) return { label, value: control.checked };
  const options = optionsOf(field);
  if (!options) return { label, value: control.value.slice(0, 200) };
  const value = options.find(({ chosen }) => chosen)?.label ?? "";
  return { label, value, options: options.slice(0, 20).map((option) => option.label) };
}

type Option = { label: string; value: string; chosen: boolean; radio?: HTMLInputElement };

export function optionsOf({ control, radios }: Field): Option[] | undefined {
  if (control instanceof HTMLSelectElement) {
    return [...control.options]
      .filter((option) => !option.matches(":disabled"))
      .map(({ label, value, selected }) => ({ label, value, chosen: selected }));
  }
  if (!radios.length) return undefined;
  return radios.map((radio) => {
    return { label: labelOf(radio), value: radio.value, chosen: radio.checked, radio };
  });
}

export const isCheckbox = (control: Control): control is HTMLInputElement & { type: "checkbox" } =>
  control.type === "checkbox";

const isRadio = (control: Control): control is HTMLInputElement & { type: "radio" } =>
  control.type === "radio";

const labelOf = (control: Control) => ariaLabelOf(control) || textOf(control.labels?.[0]);

function legendOf(control: Control): string {
  const group = control.closest('fieldset, [role="radiogroup"], [role="group"]');
  return group ? ariaLabelOf(group) || textOf(group.querySelector("legend")) : "";
}

function ariaLabelOf(element: Element): string {
  const ids = element.getAttribute("aria-labelledby")?.split(/\s+/) ?? [];
  const text = ids.map((id) => textOf(document.getElementById(id))).join(" ");
  return text.trim() || (element.getAttribute("aria-label")?.trim() ?? "");
}

/** A label's own words, without those of the control that it wraps or a closing "*" or ":". */
function textOf(label?: Element | null): string {
  const copy = label?.cloneNode(true) as Element | undefined;
  copy
    ?.querySelectorAll("select, textarea, button, [aria-hidden]")
    .forEach((part) => part.remove());
  return (copy?.textContent ?? "").replace(/\s+/g, " ").replace(/^ |[ *:]+$/g, "");
}
