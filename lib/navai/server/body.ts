import type { z } from "zod";
import { NavaiError } from "../errors";
import { describeIssues } from "../schema";

const MAX_BODY_BYTES = 64 * 1024;

export const invalid = (message: string) => new NavaiError("invalid_request", { message });

export function parseWith<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const parsed = schema.safeParse(value);
  if (!parsed.success) throw invalid(describeIssues(parsed.error.issues));
  return parsed.data;
}

/** An empty body counts as `{}`. */
export async function readJson<Value>(request: Request, schema: z.ZodType<Value>): Promise<Value> {
  const text = await readText(request);
  let value: unknown;
  try {
    value = JSON.parse(text.trim() || "{}");
  } catch {
    throw invalid("The body is not valid JSON.");
  }
  return parseWith(schema, value);
}

/** Stops reading as soon as the body proves too large. */
export async function readText({ headers, body }: Request): Promise<string> {
  if (Number(headers.get("content-length")) > MAX_BODY_BYTES) {
    throw new NavaiError("body_too_large");
  }
  if (!body) return "";
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let text = "";
  for (let size = 0; ;) {
    const { done, value } = await reader.read().catch(() => {
      throw invalid("The body was cut off.");
    });
    if (done) return text + decoder.decode();
    // Not cancelled: some servers then drop the connection before the answer is out.
    if ((size += value.byteLength) > MAX_BODY_BYTES) throw new NavaiError("body_too_large");
    text += decoder.decode(value, { stream: true });
  }
}
