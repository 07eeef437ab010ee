import type { z } from "zod";

export const COOKIE_SECONDS = 365 * 24 * 60 * 60;

/** A visitor can edit what their browser stores, so anything unexpected reads as nothing. */
export function parseStored<Value>(stored: string | undefined, schema: z.ZodType<Value>) {
  try {
    return schema.parse(JSON.parse(stored ?? ""));
  } catch {
    return undefined;
  }
}
