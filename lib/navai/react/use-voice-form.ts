"use client";

import { useEffect, useState } from "react";
import type { FieldSummary } from "../controls/form";
import { UserFacingError } from "../functions/errors";
import type { BuiltInContext } from "../functions/types";
import type { JsonSchema, Schema } from "../schema";
import { useVoiceAction, useVoiceContext } from "./use-page";

// The reading of a page is large, and only a page with such a form needs it before a command.
const loadForms = () => import("../controls/form");

/** A field may have to ask first, and the card has its own limit. */
const FILLING = { timeoutMs: Infinity };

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
  const fill = async (label: string, value: string | undefined, context: unknown) =>
    (await loadForms()).fill(shownForm(), label, value, (context as BuiltInContext).turn);

  async function readyToSubmit() {
    const shown = shownForm();
    const button = [...shown.elements].find(
      (element): element is HTMLButtonElement => (element as HTMLButtonElement).type === "submit",
    );
    if (button?.matches(":disabled") || !(shown.noValidate || shown.reportValidity())) {
      const cause = (await loadForms()).faultIn(shown);
      throw new UserFacingError(`The ${name} form is not ready. ${cause}`.trim());
    }
    return () => shown.requestSubmit(button);
  }

  useVoiceContext(`${id}_form`, fields);
  useVoiceAction(`fill_${id}`, {
    description: `Fills one field of the ${name} form. A checkbox takes yes or no.`,
    input: inputOf({ field, value: { type: "string" } }),
    builtInPhrases: "fill_field",
    ...FILLING,
    run: ({ field, value }, context) => fill(field, value, context),
  });
  useVoiceAction(`clear_${id}`, {
    description: `Empties or unchecks one field of the ${name} form.`,
    input: inputOf({ field }),
    builtInPhrases: "clear_field",
    ...FILLING,
    run: ({ field }, context) => fill(field, "", context),
  });
  useVoiceAction(`submit_${id}`, {
    description: `Submits the ${name} form.`,
    phrases: [`save ${name}`, `submit ${name}`],
    builtInPhrases: "submit_form",
    async confirm() {
      await readyToSubmit();
      return `Submit the ${name} form?`;
    },
    async run() {
      (await readyToSubmit())();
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
    const listening = new AbortController();
    const read = () =>
      loadForms().then(
        ({ summarize }) => listening.signal.aborted || setJson(JSON.stringify(summarize(form))),
        // A command that needs the script tries again, and reports it.
        () => {},
      );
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
    for (const type of ["change", "reset"])
      form.addEventListener(type, readSoon, { signal: listening.signal });
    void read();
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
