import { byteLength } from "../functions/run";
import { routeAt } from "../routes/route-index";
import { page } from "../session/page";
import type { TranscriptEntry } from "../session/types";
import { takesArguments, within } from "../tools/brief";
import { forModel } from "../tools/output";
import type { Toolbox } from "../tools/toolbox";
import { dataEvent, messageEvent, type ClientEvent } from "./events";

const MAX_STATE_BYTES = 4000;
const MAX_ACTIONS_BYTES = 14_000;
const MAX_ACTION_NAMES_BYTES = 4000;
const REPLAYED_ENTRIES = 20;

/** What the model is told of the open page: where it is, what it can do, and the state it lends. */
export function describePage(toolbox: Toolbox, agent?: string) {
  const { path, context } = page.get();
  const name = routeAt(path ?? "", toolbox.routes())?.route.name;
  const state = Object.fromEntries(context.map(({ name, value }) => [name, bounded(value)]));

  const lent = toolbox.pageFunctions(agent).map((each) => ({
    name: each.name,
    description: each.description,
    ...(takesArguments(each) && { payload: each.parameters }),
  }));
  const whole = within(MAX_ACTIONS_BYTES, lent);
  const names = lent.filter((each) => !whole.includes(each)).map(({ name }) => ({ name }));
  return {
    place: path === null ? undefined : { name, path: path.slice(0, 500) },
    actions: [...whole, ...within(MAX_ACTION_NAMES_BYTES, names)],
    state: bounded(state),
  };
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
    return dataEvent({ earlier_action: entry.name, outcome: bounded(forModel(entry.result)) });
  });
}
