import { byteLength } from "../functions/run";
import { routeAt } from "../routes/route-index";
import type { NavaiRoute } from "../routes/types";
import { page } from "../session/page";
import type { TranscriptEntry } from "../session/types";
import { dataEvent, messageEvent, type ClientEvent } from "./events";

const MAX_STATE_BYTES = 4000;
const REPLAYED_ENTRIES = 20;

/** Tells the model which page is open and what state it lends. */
export function pageEvent(routes: NavaiRoute[]): ClientEvent | undefined {
  const { path, context } = page.get();
  if (path === null && !context.length) return;
  const state = Object.fromEntries(context.map(({ name, value }) => [name, bounded(value)]));
  const name = routeAt(path ?? "", routes)?.route.name;
  return dataEvent({ current_page: { name, path: path?.slice(0, 500) }, state: bounded(state) });
}

function bounded(value: unknown): unknown {
  try {
    if (byteLength(JSON.stringify(value) ?? "") <= MAX_STATE_BYTES) return value;
    return `Left out: larger than ${MAX_STATE_BYTES / 1000} kB.`;
  } catch {
    return "Left out: not JSON.";
  }
}

/** Recent history for a new connection. Actions go as notes, so none can run again. */
export function historyEvents(transcript: TranscriptEntry[]): ClientEvent[] {
  return transcript.slice(-REPLAYED_ENTRIES).flatMap((entry) => {
    if (entry.kind !== "action") return entry.text ? messageEvent(entry.kind, entry.text) : [];
    return dataEvent({ earlier_action: entry.name, outcome: bounded(entry.result) });
  });
}
