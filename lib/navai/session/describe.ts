import { STOPPED } from "../abort";
import { DECLINED } from "../functions/errors";
import { isOutside } from "../routes/paths";
import { routeAt } from "../routes/route-index";
import type { NavaiRoute } from "../routes/types";
import type { JsonSchema } from "../schema";
import { spokenForm } from "../text/words";
import { isObject } from "../tools/toolbox";
import type { ToolFailure, ToolResult } from "../tools/types";
import { alternativesOf, optionsIn } from "../understanding/phrases/blanks";
import { REPLIES, type AllReplies } from "./replies";
import type { VoiceState } from "./types";

/** The runtime's own refusals, which have a reply in the visitor's language. */
const OWN_FAILURES = [
  "changed",
  "noPage",
  "pageLeft",
  "notFound",
  "notOpened",
  "redirected",
  "stayed",
  "stillOpening",
  "anotherQuestion",
] as const;

/** How zod's own messages begin. They are for programmers, whereas an owner's are for visitors. */
const STOCK_MESSAGE = /^(Invalid|Too (small|big)|Unrecognized|Required|must be)/;
const MAX_EXAMPLES = 3;

export function describeQuestion({ needs, choices }: VoiceState, replies: AllReplies): string {
  if (needs) return replies[needs.problem ? "invalid" : "needs"](needs.name, needs.param);
  const [only, another] = choices;
  if (!only) return replies.notUnderstood;
  if (!another && isOutside(only.path)) return replies.outside(only.name);
  return replies.didYouMean(choices.map(({ name }) => name));
}

/** Why a search for a record gave none, if that is worth saying. */
export function describeSearch(
  { query, page, failure }: NonNullable<ToolFailure["record"]>,
  replies: AllReplies,
) {
  if (failure !== undefined) return `${replies.searchFailed(query)} ${failure}`.trim();
  return page && replies.noRecord(page, query);
}

function describeFailure(details: string, replies: AllReplies): string {
  if (details === DECLINED) return replies.declined;
  if (details === STOPPED) return replies.mayHaveRun;
  const own = OWN_FAILURES.find((key) => REPLIES[key] === details);
  return own ? replies[own] : details;
}

/** Nothing when the outcome is a question. */
export function describeResult(
  outcome: ToolResult,
  routes: readonly NavaiRoute[],
  replies: AllReplies,
) {
  if (!outcome.ok) {
    if (outcome.record && !outcome.suggestions) return describeSearch(outcome.record, replies);
    return outcome.details === undefined ? undefined : describeFailure(outcome.details, replies);
  }
  const { path, name, result, navigation } = outcome;
  if (path) return replies.opened(name ?? routeAt(path, routes)?.route.name ?? path);
  const message = isObject(result) ? result.message : result;
  const done = typeof message === "string" && message ? message : replies.done;
  return navigation ? `${done} ${describeFailure(navigation, replies)}` : done;
}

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
