import { z } from "zod";
import { withDeadline } from "../abort";
import { UserFacingError } from "../functions/errors";
import { DEFAULT_TIMEOUT_MS } from "../functions/run";
import { describeIssues } from "../schema";
import { rankRecords } from "../understanding/records/rank";
import { MAX_TEXT_LENGTH, type RecordAnswer } from "../understanding/records/types";
import type { LookupContext, UsersLookup } from "./lookups";

const MAX_RECORDS = 1000;

const shortText = z.string().max(MAX_TEXT_LENGTH);

export const recordRequest = z.object({
  query: shortText.trim().min(1),
  routes: z.array(shortText).max(100),
  params: z.record(shortText, shortText).default({}),
});

const recordList = z.array(
  z.object({
    // Cut and not refused, since one long title must not hide the rest.
    name: z.string().transform((name) => name.replace(/\s+/g, " ").slice(0, MAX_TEXT_LENGTH)),
    params: z.record(z.string(), z.union([z.string(), z.number().transform(String)])),
    synonyms: z.array(z.string()).optional(),
  }),
);

async function recordsOf(lookup: UsersLookup, query: string, context: LookupContext) {
  const { route, timeoutMs: ms = DEFAULT_TIMEOUT_MS } = lookup;
  const late = new UserFacingError(`The search took longer than ${ms / 1000} seconds.`);
  const deadline = { ms, parent: context.signal, late };
  const found = await withDeadline(
    (signal) => lookup.find(query, { ...context, signal }),
    deadline,
  );
  if (found?.length > MAX_RECORDS) {
    console.warn(
      `[navai] The lookup for ${route} gave over ${MAX_RECORDS} records. Have it search.`,
    );
  }
  const parsed = recordList.safeParse(Array.isArray(found) ? found.slice(0, MAX_RECORDS) : found);
  if (!parsed.success)
    throw new Error(
      `It must give { name, params }[]. ${describeIssues(parsed.error.issues.slice(0, 1))}`,
    );
  // Before they are ranked or counted, so that nothing tells of a record that is guarded.
  return parsed.data
    .filter(({ params }) => lookup.mayShow({ ...context.params, ...params }))
    .map((record) => ({ ...record, route }));
}

/** Asks each lookup, and ranks all that they give together. Nothing is kept between requests. */
export async function findRecords(
  lookups: UsersLookup[],
  query: string,
  context: LookupContext,
): Promise<RecordAnswer> {
  let failure: string | undefined;
  const lists = await Promise.all(
    lookups.map((lookup) =>
      recordsOf(lookup, query, context).catch((error: unknown) => {
        const isForVisitors = error instanceof UserFacingError;
        if (!isForVisitors && !context.signal.aborted)
          console.error(`[navai] The lookup for ${lookup.route} failed:`, error);
        failure ||= isForVisitors ? error.message : "";
        return [];
      }),
    ),
  );
  const all = lists.flat();
  const ranked = rankRecords(query, all);
  const records = ranked.records.map(({ route, name, params }) => ({ route, name, params }));
  return { ...ranked, records, searched: all.length, failure };
}
