"use client";

import { useEffect, useState } from "react";
import { pick } from "../controls/pick";
import { UserFacingError } from "../functions/errors";
import type { JsonSchema, Schema } from "../schema";
import { fieldsOf, summarize, type FieldSummary } from "./form-fields";
import { useVoiceAction, useVoiceContext } from "./use-page";

// Filling reads numbers and yes or no in every language, which a page need not load until then.
const loadFilling = () => import("./form-fill");

/**
 * Lets the voice fill a form through its labels. Pass the result as the form's `ref`.
 * For "profile" it lends `fill_profile`, `clear_profile` and `submit_profile`.
 */
export function useVoiceForm(name: string): (form: HTMLFormElement | null) => void {
  const [form, setForm] = useState<HTMLFormElement | null>(null);
  const fields = useFieldSummaries(form);
  const id = name.replace(/\W+/g, "_").toLowerCase();
  const field = { type: "string", ...(fields.length && { enum: fields.map((f) => f.label) }) };

  function shownForm(): HTMLFormElement {
    if (!form?.isConnected) throw new UserFacingError(`The ${name} form is not open.`);
    return form;
  }
  const find = (label: string) => pick(label, fieldsOf(shownForm()), "The field");

  function readyToSubmit() {
    const shown = shownForm();
    const button = [...shown.elements].find(
      (element): element is HTMLButtonElement => (element as HTMLButtonElement).type === "submit",
    );
    if (button?.matches(":disabled") || !(shown.noValidate || shown.reportValidity())) {
      // Only these are named: a browser's message about a secret field could quote it.
      const faulty = fieldsOf(shown).find(({ control }) => !control.validity.valid);
      const cause = faulty ? ` ${faulty.label}: ${faulty.control.validationMessage}` : "";
      throw new UserFacingError(`The ${name} form is not ready.${cause}`);
    }
    return () => shown.requestSubmit(button);
  }

  useVoiceContext(`${id}_form`, fields);
  useVoiceAction(`fill_${id}`, {
    description: `Fills one field of the ${name} form. A checkbox takes yes or no.`,
    input: inputOf({ field, value: { type: "string" } }),
    builtInPhrases: "fill_field",
    run: async ({ field, value }) => (await loadFilling()).fill(find(field), value),
  });
  useVoiceAction(`clear_${id}`, {
    description: `Empties or unchecks one field of the ${name} form.`,
    input: inputOf({ field }),
    builtInPhrases: "clear_field",
    run: async ({ field }) => (await loadFilling()).clear(find(field)),
  });
  useVoiceAction(`submit_${id}`, {
    description: `Submits the ${name} form.`,
    phrases: [`save ${name}`, `submit ${name}`],
    builtInPhrases: "submit_form",
    confirm() {
      readyToSubmit();
      return `Submit the ${name} form?`;
    },
    run() {
      readyToSubmit()();
      return `Submitted the ${name} form.`;
    },
  });
  return setForm;
}

function useFieldSummaries(form: HTMLFormElement | null): FieldSummary[] {
  // Kept as JSON, so that an unchanged form causes no render.
  const [json, setJson] = useState("[]");
  useEffect(() => {
    if (!form) return;
    let timer: ReturnType<typeof setTimeout>;
    const read = () => setJson(JSON.stringify(fieldsOf(form).map(summarize)));
    // After the event, once React and a reset have had their say.
    const readSoon = () => {
      clearTimeout(timer);
      timer = setTimeout(read);
    };
    const edits = new MutationObserver(readSoon);
    edits.observe(form, { subtree: true, childList: true, attributes: true });
    // A dialog that opens around the form shows only in its size.
    const size = new ResizeObserver(readSoon);
    size.observe(form);
    const listening = new AbortController();
    for (const type of ["change", "reset"])
      form.addEventListener(type, readSoon, { signal: listening.signal });
    read();
    return () => {
      clearTimeout(timer);
      listening.abort();
      edits.disconnect();
      size.disconnect();
    };
  }, [form]);
  return form ? JSON.parse(json) : [];
}

/** Written out, since the runtime does not load zod. */
function inputOf(
  properties: Record<string, JsonSchema>,
): Schema<{ field: string; value?: string }> {
  return {
    "~standard": {
      jsonSchema: { input: () => ({ type: "object", properties, required: ["field"] }) },
      validate(payload) {
        const { field, value } = payload as Record<string, unknown>;
        const wrong = (key: string) => ({ issues: [{ path: [key], message: "must be text" }] });
        if (typeof field !== "string") return wrong("field");
        if (value && typeof value === "object") return wrong("value");
        return { value: { field, value: value == null ? undefined : String(value).trim() } };
      },
    },
  };
}
