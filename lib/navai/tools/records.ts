import { withDeadline } from "../abort";
import { messageOf } from "../errors";
import { DEFAULT_TIMEOUT_MS } from "../functions/run";
import type { ExecuteNavaiBackendFunction } from "../functions/types";
import type { OpenPage } from "../routes/open-page";
import { routeAt } from "../routes/paths";
import { spokenForm } from "../text/words";
import { choicesOf, type RecordQuery } from "../understanding/records/query";
import { FIND_RECORDS, type ListedLookup, type RecordAnswer } from "../understanding/records/types";
import { NETWORK_ALLOWANCE_MS } from "./functions";

export type RecordSources = {
  /** What the backend client's `listFunctions` gives. They are run by `executeBackendFunction`. */
  lookups?: ListedLookup[];
  executeBackendFunction?: ExecuteNavaiBackendFunction;
};

export type RecordFinder = ReturnType<typeof createRecordFinder>;

const MAX_TEXT_LENGTH = 200;
const NOTHING = { records: [], sure: false, isExact: false, searched: 0 };

function paramsOfPage({ from = "", fromParams = {}, routes }: OpenPage): Record<string, string> {
  const routed = Object.entries(fromParams).map(([name, value]) => [
    name,
    [value].flat().join("/"),
  ]);
  const all: Record<string, string> = {
    ...Object.fromEntries(routed),
    ...routeAt(from, routes)?.params,
  };
  return Object.fromEntries(
    Object.entries(all).filter(([, value]) => value.length <= MAX_TEXT_LENGTH),
  );
}

/** Asks the server's lookups. Only the names in its last answer are kept. */
export function createRecordFinder({ lookups = [], executeBackendFunction }: RecordSources) {
  let latest = new Map<string, string>();
  const slowest = Math.max(0, ...lookups.map(({ timeoutMs = DEFAULT_TIMEOUT_MS }) => timeoutMs));

  return {
    lookups: executeBackendFunction ? lookups : [],
    /** The name of a record that was just found or offered, which needs no second search. */
    nameAt: (path: string) => latest.get(path),

    /** Never rejects: a failure is a part of the answer. */
    async find(query: RecordQuery, page: OpenPage, parent?: AbortSignal): Promise<RecordAnswer> {
      const payload = {
        query: (query.isLiteral ? spokenForm(query.text) : query.text).slice(0, MAX_TEXT_LENGTH),
        routes: query.lookups,
        params: { ...paramsOfPage(page), ...query.params },
      };
      const deadline = { ms: slowest + NETWORK_ALLOWANCE_MS, parent, late: new Error("") };
      const ask = (signal: AbortSignal) =>
        executeBackendFunction?.({ functionName: FIND_RECORDS, payload }, signal);
      const answer = await withDeadline(ask, deadline).then(
        (result) => ({ ...NOTHING, ...(result as RecordAnswer) }),
        (error: unknown) => ({ ...NOTHING, failure: messageOf(error) }),
      );
      latest = new Map(
        choicesOf(answer.records, query, page).map(({ path, name }) => [path, name]),
      );
      return answer;
    },
  };
}
