import { isObject } from "../tools/toolbox";
import type { Item, ServerEvent } from "./events";

/** `payload` is null when the arguments are not a whole JSON object. */
export type NavaiRealtimeToolCall = {
  callId: string;
  name: string;
  payload: Record<string, unknown> | null;
};

const isCompleted = (part?: { status?: string }) => (part?.status ?? "completed") === "completed";
const listOf = (items?: Item[]) => (Array.isArray(items) ? items.filter(Boolean) : []);

/**
 * The calls that the model has finished, never one that was cancelled or cut off. Several events
 * announce one call, so run each `callId` once.
 */
export function extractNavaiRealtimeToolCalls(event: unknown): NavaiRealtimeToolCall[] {
  if (!isObject(event)) return [];
  return finishedItems(event as ServerEvent).flatMap((item) =>
    item?.type === "function_call" && item.call_id && item.name && isCompleted(item)
      ? { callId: item.call_id, name: item.name, payload: parseArguments(item) }
      : [],
  );
}

// `function_call_arguments.done` proves nothing: it has no status, and a cancelled call gets one too.
function finishedItems({ type, item, response }: ServerEvent): (Item | undefined)[] {
  if (type === "response.done") {
    return isCompleted(response) ? listOf(response?.output) : [];
  }
  return type === "response.output_item.done" || item?.status === "completed" ? [item] : [];
}

function parseArguments({ arguments: json }: Item) {
  try {
    const parsed: unknown = JSON.parse(json || "{}");
    return isObject(parsed) ? parsed : null;
  } catch {
    return null;
  }
}

type Outcomes = {
  /** `endsWhole` tells whether the response that holds the call ran to its end. */
  run(call: NavaiRealtimeToolCall, endsWhole?: Promise<boolean>): void;
  /** The call is whole, but the response that holds it was not. */
  withdraw(call: NavaiRealtimeToolCall): void;
};

/**
 * Gives each call one outcome. A function waits for the end of its response, which the visitor may
 * yet cancel. A page opens as soon as its call is whole, since going back undoes it.
 */
export function createCallGate({ run, withdraw }: Outcomes) {
  const seen = new Set<string>();
  const waiting: NavaiRealtimeToolCall[] = [];
  let response: "none" | "open" | "interrupted" = "none";
  let endsWhole: Promise<boolean> | undefined;
  let end: ((whole: boolean) => void) | undefined;

  function interrupted() {
    if (response === "open") response = "interrupted";
  }

  function admit(call: NavaiRealtimeToolCall) {
    if (seen.has(call.callId)) return;
    seen.add(call.callId);
    const goesAhead = call.name === "navigate_to" && response === "open" && !waiting.length;
    // A custom transport may pass on the calls and nothing of their responses.
    if (response === "none") run(call);
    else if (goesAhead) run(call, (endsWhole ??= new Promise((resolve) => (end = resolve))));
    else waiting.push(call);
  }

  return {
    interrupted,

    receive(event: ServerEvent) {
      const { type, item } = event;
      if (type === "response.created") response = "open";
      if (type === "input_audio_buffer.speech_started") interrupted();
      if (item?.call_id && item.status === "incomplete") seen.add(item.call_id);
      extractNavaiRealtimeToolCalls(event).forEach(admit);
      if (type !== "response.done") return;
      response = "none";
      for (const { call_id } of listOf(event.response?.output)) if (call_id) seen.add(call_id);
      const whole = isCompleted(event.response);
      end?.(whole);
      endsWhole = undefined;
      for (const call of waiting.splice(0)) (whole ? run : withdraw)(call);
    },
  };
}
