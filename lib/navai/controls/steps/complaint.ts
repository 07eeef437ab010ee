import type { ControlReplies } from "../../languages/on-page/types";
import { referredBy } from "../../reading/tree";
import { textOf } from "../element/text";
import { readControls } from "../read";

/** What the page has against a field's value, if it marks it as invalid. */
export function complaintOf(field: Element): string | undefined {
  if (!field.matches('[aria-invalid="true"]')) return undefined;
  const notes = ["aria-errormessage", "aria-describedby"].map((name) => referredBy(field, name));
  // The last description is the error, after any hint.
  return notes.map((each) => each.map(textOf).findLast(Boolean)).find(Boolean);
}

/** What keeps a form from being sent. A secret field is left out, since a message could quote it. */
export function complaintsIn(form: HTMLFormElement, say: ControlReplies): string | undefined {
  for (const { element, control } of form.isConnected ? readControls(form) : []) {
    const isRefused = !form.noValidate && element.matches(":user-invalid");
    const text = isRefused ? (element as HTMLInputElement).validationMessage : complaintOf(element);
    if (text) return say.pageSays(`${control.name}: ${text}`);
  }
}
