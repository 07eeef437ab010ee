import { withDeadline } from "../abort";
import { messageOf } from "../errors";
import { DEFAULT_TIMEOUT_MS } from "../functions/run";
import type { ExecuteNavaiBackendFunction } from "../functions/types";
import type { Params } from "../routes/fill";
import type { OpenPage } from "../routes/open-page";
import { routeAt } from "../routes/route-index";
import { spokenForm } from "../text/words";
import { choicesOf, type RecordQuery, type Search } from "../understanding/records/query";
import {
  FIND_RECORDS,
  MAX_TEXT_LENGTH,
  type ListedLookup,
  type RecordAnswer,
} from "../understanding/records/types";
import { NETWORK_ALLOWANCE_MS } from "./functions";

export type RecordSources = {
  /** What the backend client's `listFunctions` gives. They are run by `executeBackendFunction`. */
  lookups?: ListedLookup[];
  executeBackendFunction?: ExecuteNavaiBackendFunction;
  /** Told of each search, which lasts until `done` aborts. */
  onSearch?(done: AbortSignal): void;
};

export type RecordFinder = ReturnType<typeof createRecordFinder>;

const NOTHING: RecordAnswer = { records: [], sure: false, isExact: false, searched: 0 };

function paramsOfPage({ from = "", fromParams = {}, routes }: OpenPage): Record<string, string> {
  const routed = Object.entries(fromParams).map(([name, value]) => [
    name,
    [value].flat().join("/"),
  ]);
  return { ...Object.fromEntries(routed), ...routeAt(from, routes)?.params };
}

/** Asks the server's lookups. Only the names in its last answer are kept. */
export function createRecordFinder({
  lookups = [],
  executeBackendFunction,
  onSearch,
}: RecordSources) {
  let latest = new Map<string, string>();
  const slowest = Math.max(0, ...lookups.map(({ timeoutMs = DEFAULT_TIMEOUT_MS }) => timeoutMs));

  function ask({ text, lookups: routes }: Search, params: Params, parent?: AbortSignal) {
    const around = Object.entries(params).filter(([, value]) => value.length <= MAX_TEXT_LENGTH);
    const payload = {
      query: text.slice(0, MAX_TEXT_LENGTH),
      routes,
      params: Object.fromEntries(around),
    };
    const deadline = { ms: slowest + NETWORK_ALLOWANCE_MS, parent, late: new Error("") };
    function send(signal: AbortSignal) {
      onSearch?.(signal);
      return executeBackendFunction?.({ functionName: FIND_RECORDS, payload }, signal);
    }
    return withDeadline(send, deadline).then(
      (result) => ({ ...NOTHING, ...(result as RecordAnswer) }),
      (error: unknown): RecordAnswer => ({ ...NOTHING, failure: messageOf(error) }),
    );
  }

  return {
    lookups: executeBackendFunction ? lookups : [],
    /** The name of a record that was just found or offered, which needs no second search. */
    nameAt: (path: string) => latest.get(path),

    /** Never rejects: a failure is a part of the answer. */
    async find(query: RecordQuery, page: OpenPage, parent?: AbortSignal): Promise<RecordAnswer> {
      const outer: Params = {};
      for (const search of query.within ?? []) {
        const { sure, records, failure } = await ask(
          search,
          { ...paramsOfPage(page), ...outer },
          parent,
        );
        if (!sure) return { ...NOTHING, failure, missed: search.text };
        Object.assign(outer, records[0]?.params);
      }
      const text = query.isLiteral ? spokenForm(query.text) : query.text;
      const given = Object.entries(query.params).filter(([, value]) => value !== query.text);
      const params = { ...paramsOfPage(page), ...Object.fromEntries(given), ...outer };
      const answer = await ask({ ...query, text }, params, parent);

      const records = answer.records.map((record) => ({
        ...record,
        params: { ...outer, ...record.params },
      }));
      latest = new Map(choicesOf(records, query, page).map(({ path, name }) => [path, name]));
      return { ...answer, records };
    },
  };
}
