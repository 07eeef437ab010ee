import type { NavaiUser } from "@/lib/navai/access";
import { messageOf } from "@/lib/navai/errors";
import type { ExecuteNavaiBackendFunction } from "@/lib/navai/functions/types";
import type { Lookup, UsersLookup } from "@/lib/navai/server/lookups";
import { findRecords, recordRequest } from "@/lib/navai/server/records";

const contextFor = (user: NavaiUser | null, params = {}) => {
  const request = new Request("http://localhost/navai/functions/execute");
  return { user, params, request, signal: request.signal };
};

/** `cookies()` and `headers()` work only inside Next.js, so one trial shows which lookups can run. */
export async function needsNext(lookup: Lookup, user: NavaiUser | null): Promise<boolean> {
  try {
    await lookup.find("trial", contextFor(user));
    return false;
  } catch (error) {
    return messageOf(error).includes("outside a request scope");
  }
}

/** Stands in for the server, with the lookups themselves. */
export const searching =
  (lookups: UsersLookup[], user: NavaiUser | null): ExecuteNavaiBackendFunction =>
  ({ payload }) => {
    const { query, routes, params } = recordRequest.parse(payload);
    const asked = lookups.filter(({ route }) => routes.includes(route));
    return findRecords(asked, query, contextFor(user, params));
  };
