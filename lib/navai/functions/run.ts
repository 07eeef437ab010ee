import { withDeadline } from "../abort";
import { completeContext } from "./define";
import { CHANGED, DECLINED, SKIPPED, UserFacingError } from "./errors";
import type {
  Confirm,
  NavaiFunctionContext,
  NavaiFunctionDefinition,
  NavaiFunctionPayload,
  TurnContext,
} from "./types";

export const DEFAULT_TIMEOUT_MS = 15_000;

/** Small enough that a result, escaped again inside an event, stays under 64 KiB. */
const MAX_RESULT_BYTES = 24_000;

export async function requireApproval(confirm: Confirm, ...asked: Parameters<Confirm>) {
  if (await confirm(...asked)) return;
  throw new UserFacingError(DECLINED);
}

/** Asks if the function wants that, runs it in its time limit, and gives a result safe to send. */
export async function runFunction(
  definition: NavaiFunctionDefinition,
  payload: NavaiFunctionPayload,
  { confirm, ...given }: Partial<NavaiFunctionContext> & { confirm: Confirm; turn?: TurnContext },
): Promise<unknown> {
  const context = completeContext(given);
  const { question, confirmBy, timeoutMs: ms = DEFAULT_TIMEOUT_MS } = definition;
  const late = new UserFacingError(`The function took longer than ${ms / 1000} seconds.`);
  const deadline = { ms, parent: context.signal, late };

  if (question) {
    const word = () =>
      withDeadline((signal) => question(payload, { ...context, signal }), deadline);
    const text = await word();
    await requireApproval(confirm, text || definition.description, context.signal, confirmBy);
    // A yes covers only what was asked. A request brings its yes along, so no time has passed.
    if (!context.request && text !== (await word())) throw new UserFacingError(CHANGED);
    if (given.turn?.signal.aborted) throw new UserFacingError(SKIPPED);
  }
  return toSendable(
    await withDeadline((signal) => definition.run(payload, { ...context, signal }), deadline),
  );
}

export function toSendable(result: unknown): unknown {
  let json: string | undefined;
  try {
    json = JSON.stringify(result ?? null);
  } catch {
    // Reported below, with the values that JSON silently drops.
  }
  if (!json) throw new UserFacingError("The function ran, but its result is not JSON.");
  if (byteLength(json) > MAX_RESULT_BYTES) {
    throw new UserFacingError(
      `The function ran, but its result is larger than ${MAX_RESULT_BYTES / 1000} kB.`,
    );
  }
  return JSON.parse(json);
}

/** In UTF-8. Counted by hand because older versions of Hermes lack TextEncoder. */
export function byteLength(text: string): number {
  const count = (units: RegExp) => text.length - text.replace(units, "").length;
  return text.length + count(/[^\0-\x7f]+/g) + count(/[\u0800-\ud7ff\ue000-\uffff]+/g);
}
