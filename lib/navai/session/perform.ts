import { childController } from "../abort";
import { watch } from "../store";
import { spokenForm } from "../text/words";
import type { ToolResult } from "../tools/types";
import { USE_CONTROL } from "../understanding/on-page/types";
import { functionChoice } from "../understanding/sources/phrases";
import type { Action, Call, Weighed } from "../understanding/types";
import { describeQuestion, describeResult, tellsOfFailure } from "./describe";
import { describeField, refusedField } from "./describe-field";
import type { Tools } from "./interpreter";
import type { Steps } from "./steps";
import type { AssistantHost, TextEntry } from "./types";

export type Reply = Omit<TextEntry, "id" | "kind">;

type Card = { question: string; call: Call; outcome: Promise<ToolResult> };

/** By session, since the assistant may be loaded anew between a card and its correction. */
const lastCards = new WeakMap<AssistantHost, Card>();

/** Carries out one understood step, and words its outcome or asks for what it lacks. */
export function createPerformer(host: AssistantHost, tools: Tools) {
  const { store } = host;
  const { call, ask, offer, needsOf, replies } = tools;
  const definitionOf = ({ name }: Call) => offer().functions.find((each) => each.name === name);

  /** Runs a function, and notes the card that it shows. */
  function run({ name, payload }: Call, steps: Steps) {
    const running = childController(steps.signal);
    const outcome = call("execute_app_function", { function_name: name, payload }, steps);
    const note = (question: string | null) => {
      if (question) lastCards.set(host, { question, call: { name, payload }, outcome });
    };
    watch(store, (state) => state.confirmation, note, running.signal);
    return outcome.finally(() => running.abort());
  }

  /** The call that a withdrawn card kept from beginning, and that would therefore ask again. */
  async function callBehind(question: string): Promise<Call | undefined> {
    const card = lastCards.get(host);
    // Whether a control asks depends on which control it is.
    if (card?.question !== question || card.call.name === USE_CONTROL) return undefined;
    const result = await card.outcome;
    return !result.ok && result.skipped ? card.call : undefined;
  }

  async function perform(
    { action, choice }: Pick<Weighed, "action" | "choice">,
    steps: Steps,
  ): Promise<Reply> {
    const notDone = { text: replies().notDone(choice.name) };

    function describe(result: ToolResult): Reply {
      if (!result.ok && result.skipped) return notDone;
      const text =
        describeResult(result, offer().routes, replies()) ??
        describeQuestion(store.get(), replies());
      return { text, did: result.ok && !tellsOfFailure(result) ? action : undefined };
    }

    function askFor({ name, payload }: Action & Call, field: string, preface?: string): Reply {
      const call = { name, payload };
      const needs = { ...functionChoice(call), param: field, params: {} };
      if (!ask({ needs }, steps)) return notDone;
      const question = describeField(
        field,
        definitionOf(call)?.parameters?.properties?.[field],
        replies(),
      );
      return { text: [preface, question].filter(Boolean).join(" ") };
    }

    if (action.type === "navigate") return describe(await call("navigate_to", action, steps));
    // The function may be one that the page lends.
    if (needsOf(action.name) !== "nothing" && !(await steps.isOnItsPage())) return notDone;

    const { payload, lacks } = action;
    const parameters = definitionOf(action)?.parameters;
    const unsuited = (field: string) => replies().unsuited(spokenForm(field));
    const missing = lacks?.field ?? parameters?.required?.find((field) => !(field in payload));
    if (missing) return askFor(action, missing, lacks?.said && unsuited(missing));

    const result = await run(action, steps);
    const refused = refusedField(result, parameters);
    if (!refused) return describe(result);
    const reason = refused.reason
      ?.replace(/^./, (first) => first.toUpperCase())
      .replace(/[^.!?]$/, "$&.");
    return askFor(action, refused.field, reason ?? unsuited(refused.field));
  }

  return { perform, callBehind };
}
