import { spokenForm } from "../text/words";
import type { ToolResult } from "../tools/types";
import { functionChoice } from "../understanding/sources/phrases";
import type { Action, Call, Weighed } from "../understanding/types";
import { describeField, describeQuestion, describeResult, refusedField } from "./describe";
import type { Tools } from "./interpreter";
import type { Steps } from "./steps";
import type { AssistantHost, TextEntry } from "./types";

export type Reply = Omit<TextEntry, "id" | "kind">;

/** Carries out one understood step, and words its outcome or asks for what it lacks. */
export function createPerformer({ store }: AssistantHost, tools: Tools) {
  const { call, ask, offer, needsOf, replies } = tools;
  const definitionOf = ({ name }: Call) => offer().functions.find((each) => each.name === name);

  return async function perform(
    { action, choice }: Pick<Weighed, "action" | "choice">,
    steps: Steps,
  ): Promise<Reply> {
    const notDone = { text: replies().notDone(choice.name) };

    function describe(result: ToolResult): Reply {
      if (!result.ok && result.skipped) return notDone;
      const text =
        describeResult(result, offer().routes, replies()) ??
        describeQuestion(store.get(), replies());
      return { text, did: result.ok ? action : undefined };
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

    const { name, payload, lacks } = action;
    const parameters = definitionOf(action)?.parameters;
    const unsuited = (field: string) => replies().unsuited(spokenForm(field));
    const missing = lacks?.field ?? parameters?.required?.find((field) => !(field in payload));
    if (missing) return askFor(action, missing, lacks?.said && unsuited(missing));

    const result = await call("execute_app_function", { function_name: name, payload }, steps);
    const refused = refusedField(result, parameters);
    if (!refused) return describe(result);
    const reason = refused.reason
      ?.replace(/^./, (first) => first.toUpperCase())
      .replace(/[^.!?]$/, "$&.");
    return askFor(action, refused.field, reason ?? unsuited(refused.field));
  };
}
