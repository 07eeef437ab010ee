import { STOPPED } from "../abort";
import { DECLINED } from "../functions/errors";
import { isOutside } from "../routes/paths";
import { routeAt } from "../routes/route-index";
import type { NavaiRoute } from "../routes/types";
import { spokenForm } from "../text/words";
import { isObject } from "../tools/toolbox";
import type { ToolFailure, ToolResult, ToolSuccess } from "../tools/types";
import { REPLIES, type AllReplies } from "./replies";
import type { VoiceState } from "./types";

/** The runtime's own refusals, which have a reply in the visitor's language. */
const OWN_FAILURES = [
  "unanswered",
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

export function messageIn(result: unknown): string | undefined {
  const message = isObject(result) ? result.message : result;
  return typeof message === "string" && message ? message : undefined;
}

/** A function may return its failure where it could have thrown it. */
export function tellsOfFailure({ result }: ToolSuccess): boolean {
  return isObject(result) && (result.ok === false || result.success === false || !!result.error);
}

function describeReturnedFailure({ result, function_name = "" }: ToolSuccess, replies: AllReplies) {
  const reason = messageIn(isObject(result) && result.error);
  const notDone = replies.notDone(spokenForm(function_name));
  return messageIn(result) ?? (reason ? `${notDone} ${reason}` : notDone);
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
  const done = tellsOfFailure(outcome)
    ? describeReturnedFailure(outcome, replies)
    : (messageIn(result) ?? replies.done);
  return navigation ? `${done} ${describeFailure(navigation, replies)}` : done;
}
