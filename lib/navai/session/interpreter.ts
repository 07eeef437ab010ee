import { spokenForm } from "../text/words";
import type { RecordFinder } from "../tools/records";
import type { ToolResult } from "../tools/types";
import { saidIn } from "../understanding/clause";
import { loadRanks } from "../understanding/ranks";
import { OFFER } from "../understanding/scores";
import { functionChoice } from "../understanding/sources/phrases";
import { recordsWanted } from "../understanding/sources/records";
import type { Action, Call, Context, Decision } from "../understanding/types";
import { understand } from "../understanding/understand";
import {
  describeField,
  describeQuestion,
  describeResult,
  describeSearch,
  refusedField,
} from "./describe";
import { listExamples } from "./examples";
import type { AllReplies } from "./replies";
import { nextEntryId, record } from "./transcript";
import type { AssistantHost, Miss, TextEntry, VoiceState } from "./types";

/** What the interpreter needs of the assistant. */
export type Tools = {
  call(tool: string, args: unknown): Promise<ToolResult>;
  /** Opens a question, or with nothing closes the one that is open. */
  ask(question?: Partial<Pick<VoiceState, "choices" | "needs">>): void;
  /** Resolves once no navigation is under way. */
  settled(): Promise<void>;
  records: RecordFinder;
  /** What can be asked for right now. */
  offer(): Pick<Context, "routes" | "functions" | "from" | "fromParams" | "language" | "controls">;
  replies(): AllReplies;
  onDecision?(decision: Decision): void;
};

export type Heard = Pick<Context, "spoken" | "doubted" | "rivals">;

/** `noRecord` says why a search for a record gave none. */
type Searched = Decision & { noRecord?: string };

type Reply = Omit<TextEntry, "id" | "kind">;

const MAX_NAME_WORDS = 3;

function missIn({ clause, candidates }: Decision): Miss | undefined {
  const { content, mood, negations, hedged } = clause;
  const [best] = candidates;
  // No line in the route list would have changed these.
  if (!content.length || negations.length || hedged || best?.source === "phrase") return undefined;
  const span = { from: content[0] ?? 0, to: (content[content.length - 1] ?? 0) + 1 };
  const isName = mood === "command" && span.to - span.from <= MAX_NAME_WORDS;
  const page = candidates.find(({ action, score }) => action.type === "navigate" && score >= OFFER);
  return {
    said: saidIn(clause),
    name: isName ? saidIn(clause, span) : undefined,
    page: page?.choice.name,
  };
}

/** Stands in for a model: it turns text into tool calls, and their results into replies. */
export function createInterpreter({ store, signal }: AssistantHost, tools: Tools) {
  const { call, ask, replies } = tools;
  let ranks: Context["ranks"];
  const prepare = async () => void (ranks ??= await loadRanks());

  function contextFor(heard: Heard): Context {
    const { choices, needs, transcript } = store.get();
    const last = transcript
      .flatMap((entry) => (entry.kind === "assistant" ? entry : []))
      .pop()?.did;
    return {
      ...tools.offer(),
      ...heard,
      lookups: tools.records.lookups,
      ranks,
      choices,
      needs,
      last,
    };
  }

  const parametersOf = ({ name }: Call) =>
    tools.offer().functions.find((each) => each.name === name)?.parameters;

  function askForField({ name, payload }: Call, field: string, preface?: string): Reply {
    const call = { name, payload };
    ask({ needs: { ...functionChoice(call), param: field, params: {} } });
    const question = describeField(field, parametersOf(call)?.properties?.[field], replies());
    return { text: [preface, question].filter(Boolean).join(" ") };
  }

  async function perform(action: Action): Promise<Reply> {
    const describe = (result: ToolResult): Reply => ({
      text:
        describeResult(result, tools.offer().routes, replies()) ??
        describeQuestion(store.get(), replies()),
      did: result.ok ? action : undefined,
    });
    if (action.type === "navigate") return describe(await call("navigate_to", action));

    const { name, payload, lacks } = action;
    const unsuited = (field: string) => replies().unsuited(spokenForm(field));
    const parameters = parametersOf(action);
    const missing = lacks?.field ?? parameters?.required?.find((field) => !(field in payload));
    if (missing) return askForField(action, missing, lacks?.said && unsuited(missing));

    const result = await call("execute_app_function", { function_name: name, payload });
    const refused = refusedField(result, parameters);
    if (!refused) return describe(result);
    const reason = refused.reason
      ?.replace(/^./, (first) => first.toUpperCase())
      .replace(/[^.!?]$/, "$&.");
    return askForField(action, refused.field, reason ?? unsuited(refused.field));
  }

  /** Each step in turn, until one fails or asks. */
  async function performAll(decision: Decision & { type: "act" }, heard: Heard): Promise<Reply> {
    const replied: Reply[] = [];
    for (const { action, choice } of decision.steps) {
      const isStopped = replied.some(({ did }) => !did);
      replied.push(isStopped ? { text: replies().notDone(choice.name) } : await perform(action));
    }
    const { later } = decision;
    if (later && replied.every(({ did }) => did)) {
      const next = await decideOn(later, heard);
      const isClear = next && next.type !== "unknown";
      replied.push((isClear && (await replyTo(next, heard))) || { text: replies().notDone(later) });
    }
    return { ...replied[replied.length - 1], text: replied.map(({ text }) => text).join(" ") };
  }

  async function replyTo(decision: Searched, heard: Heard): Promise<Reply | undefined> {
    if (decision.type === "act") return performAll(decision, heard);
    const wasAsking = store.get().choices.length > 0 || !!store.get().needs;
    ask(
      decision.type === "offer" && !decision.noRecord ? { choices: decision.choices } : undefined,
    );
    const { choices, confirmation } = store.get();

    if (decision.type === "ignore" || (heard.spoken && confirmation)) return undefined;
    if (decision.type === "cancel") {
      return heard.spoken && !wasAsking ? undefined : { text: replies().declined };
    }
    if (decision.noRecord) return { text: decision.noRecord };
    if (decision.type === "unknown" && decision.part) {
      return { text: replies().unclearPart(decision.part), quiet: heard.spoken };
    }
    const miss = missIn(decision);
    if (choices.length || !heard.spoken)
      return { text: describeQuestion(store.get(), replies()), miss };
    const [example] = listExamples(contextFor(heard), replies());
    return {
      text: example ? replies().tryInstead(example) : replies().notUnderstood,
      miss,
      quiet: true,
    };
  }

  async function decideOn(text: string, heard: Heard): Promise<Searched | undefined> {
    const untilStop = signal();
    await prepare();
    await tools.settled();
    if (untilStop.aborted) return undefined;
    const context = contextFor(heard);
    const first = understand(text, context);
    const query = recordsWanted(first, context);
    const found = query && { ...(await tools.records.find(query, context, untilStop)), query };
    if (untilStop.aborted) return undefined;
    const decision = found?.records.length ? understand(text, { ...context, found }) : first;
    tools.onDecision?.(decision);
    if (!found || found.records.length) return decision;
    // "Archive a project" was hardly about a project named "archive".
    const { mood } = first.clause;
    const followsPage =
      mood === "plain" && !!found.query.page && !saidIn(first.clause).startsWith(found.query.text);
    const isAboutRecord = mood === "command" || followsPage || first.type === "unknown";
    const search = {
      query: found.missed ?? found.query.text,
      page: found.query.page?.name,
      failure: found.failure,
    };
    return isAboutRecord ? { ...decision, noRecord: describeSearch(search, replies()) } : decision;
  }

  /** Gives the text, unless it is not to be read aloud. */
  function say(reply?: Reply): string | undefined {
    if (reply) record(store, { id: nextEntryId(), kind: "assistant", ...reply });
    return reply?.quiet ? undefined : reply?.text;
  }

  return {
    prepare,
    contextFor,
    act: async (action: Action) => say(await perform(action)),
    async follow(text: string, heard: Heard): Promise<string | undefined> {
      const decision = await decideOn(text, heard);
      return say(decision && (await replyTo(decision, heard)));
    },
  };
}
