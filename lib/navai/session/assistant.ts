import { mayUse } from "../access";
import { builtIn } from "../functions/define";
import type { NavaiFunctionDefinition } from "../functions/types";
import type { OpenPage } from "../routes/open-page";
import { localFunction } from "../tools/functions";
import { createToolbox, type ToolboxOptions } from "../tools/toolbox";
import type { ToolResult } from "../tools/types";
import { USE_CONTROL, type PageControls } from "../understanding/on-page/types";
import { readVerdict } from "../understanding/verdict";
import { createBudget } from "./budget";
import { createConsent } from "./consent";
import type { Tools } from "./interpreter";
import { readingOnDemand } from "./load-reading";
import { page } from "./page";
import { pageActions } from "./page-actions";
import { REPLIES, type Replies } from "./replies";
import { createSteps, OVER_BUDGET, type StepNeeds, type Steps } from "./steps";
import { nextEntryId, record } from "./transcript";
import type { Turn } from "./turns";
import type { AgentSettings, AssistantHost } from "./types";

export type AssistantOptions = Omit<
  ToolboxOptions,
  "confirm" | "liveFunctions" | "openPage" | "onSearch"
> &
  Pick<Tools, "onDecision"> &
  Pick<AgentSettings, "maxCallsPerTurn"> & {
    /** What the platform adds, such as going back. */
    platformFunctions?: NavaiFunctionDefinition[];
    controls?(): PageControls;
    /** Whether going to `path` would lose what the visitor has entered. */
    hasUnsavedWork?(path?: string): boolean;
    /** Resolves once a page that a link or the history led to has its content. */
    waitForPage?(): unknown;
    /** What may change with each render. */
    current?(): { replies?: Replies; language?: string; params?: OpenPage["fromParams"] };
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
      run: async (): Promise<string> => replies().youCanSay(await reading.examples()),
    }),
    builtIn("stop_listening", {
      description: "Ends the voice session.",
      builtInPhrases: "stop_listening",
      // A moment later, or stopping would abort this very function.
      run: () => void setTimeout(host.stop),
    }),
  ];
  const own = [...(options.clientFunctions ?? []), ...(options.backendFunctions ?? [])];

  const toolbox = createToolbox({
    ...options,
    openPage,
    onSearch: (done) => turns.track("search", done),
    liveFunctions() {
      const lent = pageActions();
      const isReplaced = (name: string) => [...lent, ...own].some((other) => other.name === name);
      return [...lent, ...builtIns.filter(({ name }) => !isReplaced(name))]
        .filter((definition) => mayUse(definition, options.user ?? null))
        .map(localFunction);
    },
  });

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
    return isLent || name === USE_CONTROL ? "content" : "page";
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
    const name = result.function_name ?? named;
    if (!steps.visit.aborted) record(store, { id: nextEntryId(), kind: "action", name, result });
    return result;
  }

  const askAgain = () =>
    record(store, { id: nextEntryId(), kind: "assistant", text: replies().sayYesOrNo });
  const answerWith = createConsent(host, askAgain);

  const tools: Tools = {
    call,
    ask,
    stepsOf,
    needsOf,
    records: toolbox.records,
    replies,
    onDecision: options.onDecision,
    offer: () => ({
      ...openPage(),
      routes: toolbox.routes(),
      functions: toolbox.functions(),
      language: current().language,
      controls: options.controls?.(),
    }),
  };
  const reading = readingOnDemand(host, tools, answerWith);

  return {
    toolbox,
    turns,
    newBudget,
    stepsOf,
    call,
    answerWith,
    askAgain,
    takesBack: (text: string) => readVerdict(text) === "no",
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
}

const nameIn = (args: unknown) => String(Object(args).function_name).trim().slice(0, 200);
