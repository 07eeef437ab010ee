import type { Params } from "../../routes/fill";
import type { OpenPage } from "../../routes/open-page";
import type { NavaiRoute } from "../../routes/types";
import { range, spokenForm } from "../../text/words";
import type { Clause } from "../clause";
import { fillPath } from "../pages/readings";
import { ACT } from "../scores";
import { functionChoice } from "../sources/phrases";
import type { Action, Call, Candidate, Choice } from "../types";

/** What was asked for beats a page of the same name. */
export const ASKED = 1.05;
/** Any command beats words that nothing has checked. */
export const UNCHECKED = ACT + 0.002;

export const actionOf = ({ call, path }: Choice): Action =>
  call ? { type: "function", ...call } : { type: "navigate", target: path };

type Reading = Pick<Candidate, "action" | "choice">;

export function toPage(route: NavaiRoute, params: Params, page: OpenPage): Reading {
  const plan = fillPath(route, params, page);
  const choice = { name: route.name, path: plan.ok ? plan.path : route.path };
  return { action: { type: "navigate", target: route.path, params }, choice };
}

/** Offered with its values, which are what the visitor must check. */
export function toFunction(call: Call): Reading {
  const name = `${spokenForm(call.name)}: ${Object.values(call.payload).join(", ")}`;
  return { action: { type: "function", ...call }, choice: functionChoice(call, name) };
}

export const answer = (
  clause: Clause,
  reading: Reading & Partial<Candidate>,
  score: number,
): Candidate => ({
  source: "question",
  score,
  explains: range(0, clause.words.length).filter((at) => !clause.negations.includes(at)),
  reason: clause.corrects ? "corrects the last request" : "answers the open question",
  ...reading,
});
