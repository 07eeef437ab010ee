import type { JsonSchema } from "../schema";
import { spokenForm } from "../text/words";
import type { ToolResult } from "../tools/types";
import { alternativesOf, optionsIn } from "../understanding/phrases/blanks";
import type { AllReplies } from "./replies";

/** How zod's own messages begin. They are for programmers, whereas an owner's are for visitors. */
const STOCK_MESSAGE = /^(Invalid|Too (small|big)|Unrecognized|Required|must be)/;
const MAX_EXAMPLES = 3;

/** The field whose value a function's schema refused, from details such as "quantity: Too big". */
export function refusedField(outcome: ToolResult, parameters?: JsonSchema) {
  const details = outcome.ok ? "" : (outcome.details ?? "");
  const [, field = "", message = ""] = /^([^\s.:]+)\S*: ([^;]*)/.exec(details) ?? [];
  if (!Object.keys(parameters?.properties ?? {}).includes(field)) return undefined;
  return { field, reason: STOCK_MESSAGE.test(message) ? undefined : message };
}

/** Asks for a function's field, with what its schema says of the values that would do. */
export function describeField(field: string, schema: JsonSchema | undefined, replies: AllReplies) {
  const name = spokenForm(field);
  const options = optionsIn(schema).map((option) => spokenForm(String(option)));
  if (alternativesOf(schema).some(({ type }) => type === "boolean"))
    return `${name}? ${replies.sayYesOrNo}`.replace(/^./, (first) => first.toUpperCase());
  const number = alternativesOf(schema).find(({ type }) => type === "number" || type === "integer");
  if (options.length) {
    return `${replies.whichValue(name)} ${replies.forExample(options.slice(0, MAX_EXAMPLES))}`;
  }
  if (!number) return replies.whichValue(name);
  const [least, most] = [Number(number.minimum), Number(number.maximum)];
  // zod bounds every whole number by the largest safe one.
  const isBounded = least > Number.MIN_SAFE_INTEGER && most < Number.MAX_SAFE_INTEGER;
  return [replies.whichNumber(name), ...(isBounded ? [replies.between(least, most)] : [])].join(
    " ",
  );
}
