import { mayUse } from "../access";
import { builtIn } from "../functions/define";
import type { NavaiFunctionDefinition } from "../functions/types";
import type { OpenPage } from "../routes/open-page";
import { isForModelOnly, localFunction } from "../tools/functions";
import { createToolbox, type ToolboxOptions } from "../tools/toolbox";
import type { ToolResult } from "../tools/types";
import { READ_PAGE, USE_CONTROL, type PageControls } from "../understanding/on-page/types";
import { ANSWER, type PageText } from "../understanding/page-text/types";
import { readVerdict } from "../understanding/verdict";
import { createBudget } from "./budget";
import { createConsent } from "./consent";
import { describeResult, messageIn, tellsOfFailure } from "./describe";
import type { Connection, EngineContext } from "./engine";
import { deliver, requestEvent, type Finished, type VoiceEvent } from "./events";
import type { Tools } from "./interpreter";
import { readingOnDemand } from "./load-reading";
import { page } from "./page";
import { pageActions } from "./page-actions";
import { REPLIES, type Replies } from "./replies";
import { createSteps, OVER_BUDGET, type StepNeeds, type Steps } from "./steps";
import type { TextModel } from "./text-call";
import { nextEntryId, record } from "./transcript";
import type { Turn } from "./turns";
import type { AgentSettings, AssistantHost } from "./types";

export type AssistantOptions = Omit<
  ToolboxOptions,
  "confirm" | "liveFunctions" | "builtIns" | "unlisted" | "openPage" | "onSearch"
> &
  Pick<Tools, "onDecision" | "preparePage"> &
  AgentSettings & {
    /** What the platform adds, such as going back. */
    platformFunctions?: NavaiFunctionDefinition[];
    controls?(): PageControls | undefined;
    /** Answers questions about the open page, once `preparePage` has loaded it. */
    answerer?(): { answer: NavaiFunctionDefinition; snapshot(): PageText } | undefined;
    /** Whether going to `path` would lose what the visitor has entered. */
    hasUnsavedWork?(path?: string): boolean;
    /** Resolves once a page that a link or the history led to has its content. */
    waitForPage?(): unknown;
    /** Places a call with no microphone. Gives nothing where this visitor gets no model. */
    connectInText?(context: EngineContext): Promise<Connection | undefined>;
    /** What may change with each render. */
    current?(): Pick<AgentSettings, "language" | "onEvent"> & {
      replies?: Replies;
      params?: OpenPage["fromParams"];
    };
  };

export type Assistant = ReturnType<typeof createAssistant>;

/** Joins the tools to a session: it records what they do, and answers when no model does. */
export function createAssistant(host: AssistantHost, options: AssistantOptions) {
  const { store, turns, questions } = host;
  const current = () => options.current?.() ?? {};
  const replies = () => ({ ...REPLIES, ...current().replies });

  /** A page on its way lends its parameters to the next one, as the open page would. */
  function openPage() {
    const coming = turns.opening()?.path;
    if (coming) return { from: coming };
    return { from: page.get().path ?? undefined, fromParams: current().params };
  }

  const builtIns = [
    ...(options.platformFunctions ?? []),
    builtIn("list_commands", {
      description: "Lists examples of what the visitor can say on this page.",
      builtInPhrases: "list_commands",
      readOnly: true,
      run: async (): Promise<string> => replies().youCanSay(await reading.examples()),
    }),
    builtIn("stop_listening", {
      description: "Ends the voice session.",
      builtInPhrases: "stop_listening",
      // A moment later, or stopping would abort this very function.
      run: () => void setTimeout(host.stop),
    }),
  ];
  const usable = (definitions: NavaiFunctionDefinition[]) =>
    definitions.filter((each) => mayUse(each, options.user ?? null)).map(localFunction);

  const unlisted = () => usable([options.answerer?.()?.answer ?? []].flat());

  const toolbox = createToolbox({
    ...options,
    openPage,
    onSearch: (done) => turns.track("search", done),
    liveFunctions: () => usable(pageActions()),
    builtIns: usable(builtIns),
    unlisted,
  });

  const functionOf = ({ function_name }: ToolResult) =>
    [...toolbox.functions(), ...unlisted()].find(({ name }) => name === function_name);
  /** A search of the routes has neither a function nor a path. */
  const isSearch = (result: ToolResult) => result.ok && !result.function_name && !result.path;
  const isReading = (result: ToolResult) => isSearch(result) || !!functionOf(result)?.readOnly;

  const emit = (event: VoiceEvent) => deliver(event, current().onEvent ?? options.onEvent);
  const report = (request: Finished) => emit(requestEvent(request, isReading));

  const newBudget = () => createBudget(options.maxCallsPerTurn);
  const leaveQuestion = (path?: string) =>
    options.hasUnsavedWork?.(path) ? replies().leavePage : undefined;
  const stepsOf = (turn: Turn, budget = newBudget()) =>
    createSteps(host, turn, { budget, leaveQuestion, waitForPage: options.waitForPage });

  const ask: Tools["ask"] = ({ choices, needs }, steps) => {
    if (steps.signal.aborted || store.get().confirmation) return false;
    questions.ask({ ...(choices && { choices }), needs });
    return true;
  };

  function needsOf(name: string): StepNeeds {
    if (name === "navigate_to" || name === "stop_listening") return "nothing";
    const isLent = page.get().actions.some((action) => action.name === name);
    return isLent || [USE_CONTROL, READ_PAGE, ANSWER].includes(name) ? "content" : "page";
  }

  /** With no `steps`, the call is a request of its own. */
  async function call(
    tool: string,
    args: unknown,
    steps: Steps = stepsOf(turns.begin()),
    agent?: string,
  ): Promise<ToolResult> {
    const named = tool === "execute_app_function" ? nameIn(args) : tool;
    function work() {
      questions.dismiss();
      return toolbox.call(tool, args, { signal: steps.running, turn: steps.context, agent });
    }
    const result = steps.spend(tool, args) ? await steps.run(work, needsOf(named)) : OVER_BUDGET;
    if (!result.ok && (result.suggestions || result.needs)) {
      ask({ choices: result.suggestions, needs: result.needs }, steps);
    }
    steps.results.push(result);
    const name = result.function_name ?? named;
    if (!steps.visit.aborted) record(store, { id: nextEntryId(), kind: "action", name, result });
    return result;
  }

  const askAgain = () =>
    record(store, { id: nextEntryId(), kind: "assistant", text: replies().sayYesOrNo });
  const answerWith = createConsent(host, askAgain);

  const { typedToModel, connectInText } = options;
  const model: TextModel | undefined =
    typedToModel && connectInText
      ? {
          ...options,
          connect: (context) =>
            connectInText({ ...context, assistant: Promise.resolve(assistant) }),
        }
      : undefined;

  const tools: Tools = {
    model,
    report,
    call,
    ask,
    stepsOf,
    needsOf,
    records: toolbox.records,
    replies,
    onDecision: options.onDecision,
    preparePage: options.preparePage,
    offer: () => ({
      ...openPage(),
      routes: toolbox.routes(),
      functions: toolbox.functions(),
      language: current().language,
      controls: options.controls?.(),
      // An answer would take a waiting card away.
      pageText: store.get().confirmation ? undefined : options.answerer?.()?.snapshot(),
    }),
  };
  const reading = readingOnDemand(host, tools, answerWith);

  const assistant = {
    toolbox,
    turns,
    newBudget,
    stepsOf,
    call,
    answerWith,
    askAgain,
    emit,
    report,
    language: () => current().language,
    describe: (result: ToolResult) => describeResult(result, toolbox.routes(), replies()),
    /** Whether "Done." would hide something: a reading, or a failure that a function returned. */
    needsWording(outcome: ToolResult) {
      const ran = functionOf(outcome);
      if (!ran || !outcome.ok) return isSearch(outcome);
      const isUnworded = ran.readOnly && messageIn(outcome.result) === undefined;
      return isForModelOnly(ran) || isUnworded || tellsOfFailure(outcome);
    },
    takesBack: (text: string) => readVerdict(text) === "no",
    /** Takes away choices and shown numbers. A card has its own answers. */
    dropQuestion: () => void (store.get().confirmation || questions.close()),
    isConfirming: () => store.get().confirmation !== null,
    // A button is on the open page, whichever other is on its way.
    run: (function_name: string, payload: unknown = null) =>
      call(
        "execute_app_function",
        { function_name, payload },
        stepsOf({ ...turns.join(), opening: undefined, isLeaving: false }),
      ),
    ...reading,
  };
  return assistant;
}

const nameIn = (args: unknown) => String(Object(args).function_name).trim().slice(0, 200);
