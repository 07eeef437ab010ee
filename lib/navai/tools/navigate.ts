import type { Params } from "../routes/fill";
import type { OpenPage } from "../routes/open-page";
import { isOutside } from "../routes/paths";
import { routeAt } from "../routes/route-index";
import { clauseIn, planNavigation } from "../understanding/pages/plan";
import { choicesOf, recordQueryIn } from "../understanding/records/query";
import type { RecordFinder } from "./records";
import type { ToolFailure, ToolResult } from "./types";

const UNKNOWN = "Unknown or disallowed route.";

/** The record that a target names, why there is none, or nothing when the route list decides. */
async function findRecord(
  target: string,
  params: Params,
  page: OpenPage,
  finder: RecordFinder,
  signal?: AbortSignal,
): Promise<ToolResult | undefined> {
  const known = finder.nameAt(target);
  if (known) return { ok: true, path: target, name: known };
  const query = recordQueryIn(clauseIn(target), page, finder.lookups, params);
  if (!query) return undefined;

  const { records, sure, isExact, searched, failure, missed } = await finder.find(
    query,
    page,
    signal,
  );
  const suggestions = choicesOf(records, query, page);
  const [best] = suggestions;
  if (best && (query.isLiteral ? isExact : sure)) return { ok: true, ...best };
  // An address may hold an id, which a search by name cannot find.
  if (query.isLiteral && !searched) return undefined;
  const record = { query: missed ?? query.text, page: query.page?.name, failure };
  if (best) return { ok: false, error: "No one record is clear.", suggestions, record };
  if (failure !== undefined) return { ok: false, error: "The search for records failed.", record };
  return query.page && { ok: false, error: "No record has that name.", record };
}

/** Where `navigate_to` leads: to a record, or else to a listed page. */
export async function findPage(
  target: string,
  params: Params,
  page: OpenPage,
  finder: RecordFinder,
  signal?: AbortSignal,
): Promise<ToolResult> {
  const record = finder.lookups.length
    ? await findRecord(target, params, page, finder, signal)
    : undefined;
  if (record) return record;

  const plan = planNavigation(target, page.routes, params, page);
  if (!plan.ok) {
    const { suggestions, needs } = plan;
    const hints = { ...(suggestions.length > 0 && { suggestions }), ...(needs && { needs }) };
    return { ok: false, error: UNKNOWN, ...hints } satisfies ToolFailure;
  }
  if (!isOutside(plan.path)) return plan;
  // A browser opens a new tab only for a click.
  const link = { name: routeAt(plan.path, page.routes)?.route.name ?? plan.path, path: plan.path };
  const error = "That page is on another site. A link is shown: ask the visitor to click it.";
  return { ok: false, error, suggestions: [link] };
}
