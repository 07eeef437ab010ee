import { UserFacingError } from "../functions/errors";
import type { TurnContext } from "../functions/types";
import { valueOf } from "./element/state";
import type { Found } from "./found";
import { applyTo } from "./goals/apply";
import { createOperator } from "./operator";
import { readControls } from "./read";
import { pick } from "./steps/label";
import { voiceOf } from "./steps/voice";

export type FieldSummary = { label: string; value: string | boolean; options?: string[] };

/** A control, or a group of radio buttons, under the label that the visitor sees. */
type Field = Found & { label: string; radios: Found[] };

const MAX_OPTIONS = 20;
const MAX_VALUE_LENGTH = 200;

const isTicked = ({ control }: Found) => control.kind === "checkbox" || control.kind === "switch";

function fieldsOf(form: HTMLFormElement): Field[] {
  const all = readControls(form);
  const fields = all.flatMap((found): Field[] => {
    const { kind, name, group = "" } = found.control;
    if (kind === "radio") {
      const radios = all.filter(({ control }) => control.kind === kind && control.group === group);
      return radios[0] === found ? [{ ...found, label: group, radios }] : [];
    }
    const holdsValue = isTicked(found) || /^(field|search|select|slider)$/.test(kind);
    return holdsValue && name ? [{ ...found, label: name, radios: [] }] : [];
  });
  // "City" under both Billing and Delivery becomes "Billing City" and "Delivery City".
  const isShared = (label: string) => fields.filter((other) => other.label === label).length > 1;
  return fields.map((field) => {
    const label = `${field.control.group ?? ""} ${field.label}`.trim();
    return isShared(field.label) ? { ...field, label } : field;
  });
}

/** The fields that the voice may read and fill, as a model gets them. */
export const summarize = (form: HTMLFormElement) =>
  fieldsOf(form).map((field): FieldSummary => {
    const { label, control, element, radios } = field;
    if (isTicked(field)) return { label, value: control.on === true };
    const choices = radios.map((radio) => radio.control);
    const value = radios.length ? (choices.find(({ on }) => on)?.name ?? "") : valueOf(element);
    const options = radios.length ? choices.map(({ name }) => name) : control.options;
    return {
      label,
      value: value.slice(0, MAX_VALUE_LENGTH),
      options: options?.slice(0, MAX_OPTIONS),
    };
  });

/** Gives a field a value, as any control gets one. An empty one clears it. */
export function fill(
  form: HTMLFormElement,
  label: string,
  value: string | undefined,
  turn: TurnContext,
) {
  const voice = voiceOf();
  const refusal = (names: string[]) => voice.say.oneOf("The field", names);
  const field = pick(label, fieldsOf(form), (each) => ({ name: each.label }), refusal);
  const text = isTicked(field) ? (value ?? "yes") || "no" : value;
  if (text === undefined) throw new UserFacingError(`${field.label} needs a value.`);
  return applyTo(field, { action: "set", text }, createOperator(turn, voice));
}

/** The first field that keeps the form from being sent, and why. A message about a secret one could quote it. */
export function faultIn(form: HTMLFormElement): string {
  const faulty = fieldsOf(form).find(({ element }) => element.matches(":invalid"));
  return faulty ? `${faulty.label}: ${(faulty.element as HTMLInputElement).validationMessage}` : "";
}
