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

/**
 * Runs `send`, and gives a function for what kept the form from being sent. A secret field is left
 * out, since a message could quote it.
 */
export async function watchSending(form: HTMLFormElement, send: () => Promise<unknown>) {
  // Its state afterwards would not do: a required field is emptied once it has been sent.
  const refused = new Set<unknown>();
  const note = ({ target }: Event) => refused.add(target);
  form.addEventListener("invalid", note, true);
  await send().finally(() => form.removeEventListener("invalid", note, true));

  return (say: ControlReplies): string | undefined => {
    for (const { element, control } of form.isConnected ? readControls(form) : []) {
      const { validationMessage } = element as HTMLInputElement;
      const text = refused.has(element) ? validationMessage : complaintOf(element);
      if (text) return say.pageSays(`${control.name}: ${text}`);
    }
  };
}
