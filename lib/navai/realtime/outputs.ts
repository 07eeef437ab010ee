import type { Assistant } from "../session/assistant";
import type { EngineContext } from "../session/engine";
import { REPLIES } from "../session/replies";
import type { Steps } from "../session/steps";
import { nextEntryId, record } from "../session/transcript";
import { forModel } from "../tools/output";
import { WAIT_FOR_USER, type ToolFailure, type ToolResult } from "../tools/types";
import type { ConversationLink } from "./conversation";
import { outputEvent } from "./events";
import type { createSync } from "./sync";
import type { NavaiRealtimeToolCall } from "./tool-calls";

const wasCutShort = ({ skipped, details }: ToolFailure) =>
  skipped || details === REPLIES.stillOpening;

/** Runs a model's calls, sends their outputs, and decides whether the model goes on. */
export function createOutputs(
  { store }: EngineContext,
  assistant: Assistant,
  link: ConversationLink,
  sync: ReturnType<typeof createSync>,
) {
  /** Each response has its own steps, and the last of its calls says whether the request is over. */
  const lastCalls = new WeakMap<Steps, NavaiRealtimeToolCall>();

  /** `final` sits beside the payload. Where a model leaves the wrapper out, it may be a field. */
  function readFinal({ name, payload: args }: NavaiRealtimeToolCall) {
    const called = assistant.toolbox.functions().find((each) => each.name === name);
    const isField = args && !("payload" in args) && called?.parameters?.properties?.final;
    if (!args || isField) return { args, isFinal: false };
    const { final, ...rest } = args;
    return { args: rest, isFinal: final === true };
  }

  function wantsSpeech() {
    const { quiet, speakReplies } = store.get().preferences;
    return !link.isText && !quiet && (speakReplies || !!link.settings.spokenReplies);
  }

  const speaksForItself = (result: ToolResult) =>
    result.ok && !result.navigation && !assistant.needsWording(result);

  function showOutcome({ results, visit }: Steps) {
    if (visit.aborted) return;
    const text = [...new Set(results.map(assistant.describe))].join(" ");
    record(store, { id: nextEntryId(), kind: "assistant", text, quiet: !link.isText });
    link.chime?.("done");
  }

  /** Gives whether the model should follow the output up. */
  return async function answer(
    call: NavaiRealtimeToolCall,
    steps: Steps,
    endsWhole?: Promise<boolean>,
  ): Promise<boolean> {
    if (call.name === WAIT_FOR_USER) {
      link.send(outputEvent(call.callId, { ok: true }));
      return false;
    }
    lastCalls.set(steps, call);
    const { args, isFinal } = readFinal(call);
    const handoff = steps.goesOn() && !steps.isSpent() ? link.handOff?.(call) : undefined;
    if (handoff) steps.spend(call.name, args);
    const result = handoff
      ? undefined
      : await assistant.call(call.name, args, steps, link.agent?.());
    if (result) sync.skip(result);
    const output = result ? forModel(result) : await handoff;
    // After a handoff, the model must go on with the next agent's instructions.
    sync.config();
    link.send(outputEvent(call.callId, output));
    sync.page();

    if (endsWhole && !(await endsWhole)) return false;
    // What replaced the request gets a response of its own.
    if (result?.ok === false && steps.signal.aborted && !steps.lostPage() && wasCutShort(result)) {
      return false;
    }
    if (!result || !speaksForItself(result)) return true;
    if (lastCalls.get(steps) !== call) return false;
    if (!isFinal || wantsSpeech() || !steps.results.every(speaksForItself)) return true;
    showOutcome(steps);
    return false;
  };
}
