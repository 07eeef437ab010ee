import type { Params } from "../../routes/fill";

/** One row of the app's data that has a page. */
export type NavaiRecord = {
  name: string;
  /** The values for the route's parameters. Those that it lacks come from the open page. */
  params: Record<string, string | number>;
  /** Other things that visitors call it. */
  synonyms?: string[];
};

/** What the browser knows of a lookup: the route whose records it finds. */
export type ListedLookup = { route: string; timeoutMs?: number };

export type FoundRecord = { route: string; name: string; params: Params };

export type RecordAnswer = {
  /** Best first. */
  records: FoundRecord[];
  /** The first is safe to open, and, if `isExact`, was named word for word. */
  sure: boolean;
  isExact: boolean;
  /** How many records the lookups gave. None may only mean that their search missed. */
  searched: number;
  /** The name that was not found, if it was that of a record around the one asked for. */
  missed?: string;
  /** Set when a lookup failed, to its reason if visitors may read that. */
  failure?: string;
};

/** Of a query, a parameter and a name. */
export const MAX_TEXT_LENGTH = 200;

/** The name under which the lookups are called like a server function. No function can have it. */
export const FIND_RECORDS = "navai.find_records";
