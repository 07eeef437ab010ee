import { withDeadline } from "../abort";
import { mayUse } from "../access";
import { builtIn } from "../functions/define";
import type { NavaiFunctionDefinition } from "../functions/types";
import type { OpenPage } from "../routes/open-page";
import { localFunction } from "../tools/functions";
import { createToolbox, type ToolboxOptions } from "../tools/toolbox";
import type { ToolResult } from "../tools/types";
import type { PageControls } from "../understanding/on-page/types";
import { createConsent } from "./consent";
import type { Tools } from "./interpreter";
import { readingOnDemand } from "./load-reading";
import { page, pageChange } from "./page";
import { pageActions } from "./page-actions";
import { REPLIES, type Replies } from "./replies";
import { NO_QUESTION } from "./state";
import { nextEntryId, record } from "./transcript";
import type { AssistantHost } from "./types";

export type AssistantOptions = Omit<ToolboxOptions, "confirm" | "liveFunctions" | "openPage"> &
  Pick<Tools, "onDecision"> & {
    /** What the platform adds, such as going back. */
    platformFunctions?: NavaiFunctionDefinition[];
    controls?(): PageControls;
    /** What may change with each render. */
    current?(): { replies?: Replies; language?: string; params?: OpenPage["fromParams"] };
  };

export type Assistant = ReturnType<typeof createAssistant>;

const NAVIGATION_WAIT_MS = 3000;

/** Joins the tools to a session: it records what they do, and answers when no model does. */
export function createAssistant(host: AssistantHost, options: AssistantOptions) {
  const { store, confirmation } = host;
  const current = () => options.current?.() ?? {};
  const replies = () => ({ ...REPLIES, ...current().replies });
  const openPage = () => ({ from: page.get().path ?? undefined, fromParams: current().params });
  /** A navigation under way. What comes next waits for it, since it may need the page's actions. */
  let arriving: Promise<void> | undefined;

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
    confirm: confirmation.ask,
    liveFunctions() {
      const lent = pageActions();
      const isReplaced = (name: string) => [...lent, ...own].some((other) => other.name === name);
      return [...lent, ...builtIns.filter(({ name }) => !isReplaced(name))]
        .filter((definition) => mayUse(definition, options.user ?? null))
        .map(localFunction);
    },
    navigate: (path) => holdOthers(open(path)),
  });

  function holdOthers<Result>(navigation: Promise<Result>): Promise<Result> {
    const arrived = () => void (arriving === mine && (arriving = undefined));
    // A router whose promise never settles must not hold up every later command.
    const deadline = { ms: NAVIGATION_WAIT_MS, late: new Error("The page is slow.") };
    const mine: Promise<void> = withDeadline(() => navigation, deadline).then(arrived, arrived);
    arriving = mine;
    return navigation;
  }

  async function open(path: string) {
    const from = page.get().path;
    await options.navigate(path);
    const target = path.replace(/[?#].*/, "");
    if (from !== target && from !== encodeURI(target)) await pageChange(from, NAVIGATION_WAIT_MS);
  }

  async function settled() {
    while (arriving) await arriving;
  }

  // The question is the session's, since another assistant may be loaded before the answer.
  const ask: Tools["ask"] = (question) => {
    // A yes to "Did you mean…" would approve the confirmation that waits.
    const choices = (!store.get().confirmation && question?.choices) || NO_QUESTION.choices;
    store.set({ choices, needs: question?.needs });
  };

  async function call(tool: string, args: unknown, agent?: string): Promise<ToolResult> {
    const signal = host.signal();
    while (arriving) await arriving;
    ask();
    const calling = toolbox.call(tool, args, { signal, agent });
    // Its search for a record comes before the navigation itself.
    const result = await (tool === "navigate_to" ? holdOthers(calling) : calling);
    if (!result.ok && (result.suggestions || result.needs)) {
      ask({ choices: result.suggestions, needs: result.needs });
    }
    const name = result.function_name ?? tool;
    record(store, { id: nextEntryId(), kind: "action", name, result });
    return result;
  }

  const askAgain = () =>
    record(store, { id: nextEntryId(), kind: "assistant", text: replies().sayYesOrNo });
  const answerWith = createConsent(host, askAgain);

  const tools: Tools = {
    call,
    ask,
    settled,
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
    call,
    answerWith,
    askAgain,
    run: (function_name: string, payload: unknown = null) =>
      call("execute_app_function", { function_name, payload }),
    ...reading,
  };
}
