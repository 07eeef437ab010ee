import { withDeadline } from "../abort";
import { mayUse } from "../access";
import { builtIn } from "../functions/define";
import { CHANGED, DECLINED } from "../functions/run";
import type { NavaiFunctionDefinition } from "../functions/types";
import { interpret } from "../interpreter/interpret";
import { judge } from "../interpreter/judge";
import type { Intent, OpenQuestion } from "../interpreter/types";
import { routeAt } from "../routes/paths";
import { localFunction } from "../tools/functions";
import { createToolbox, isObject, type ToolboxOptions } from "../tools/toolbox";
import type { ToolResult } from "../tools/types";
import { createConsent } from "./consent";
import { listExamples } from "./examples";
import { createHearing } from "./hearing";
import { page, pageChange } from "./page";
import { pageActions } from "./page-actions";
import { REPLIES, type Replies } from "./replies";
import { NO_QUESTION } from "./state";
import { nextEntryId, record } from "./transcript";
import type { AssistantHost } from "./types";

export type AssistantOptions = Omit<ToolboxOptions, "confirm" | "liveFunctions"> & {
  /** What the platform adds, such as going back. */
  platformFunctions?: NavaiFunctionDefinition[];
  replies?(): Replies | undefined;
};

export type Assistant = ReturnType<typeof createAssistant>;

const NAVIGATION_WAIT_MS = 3000;

/** The runtime's own refusals, which have a reply in the visitor's language. */
const OWN_FAILURES = new Map<unknown, "declined" | "changed" | "noPage" | "pageLeft">([
  [DECLINED, "declined"],
  [CHANGED, "changed"],
  [REPLIES.noPage, "noPage"],
  [REPLIES.pageLeft, "pageLeft"],
]);

/** Joins the tools to a session: it records what they do, and answers when no model does. */
export function createAssistant(host: AssistantHost, options: AssistantOptions) {
  const { store, confirmation } = host;
  const replies = () => ({ ...REPLIES, ...options.replies?.() });
  const examples = (): string[] => listExamples(toolbox, replies());
  /** A navigation under way. What comes next waits for it, since it may need the page's actions. */
  let arriving: Promise<void> | undefined;

  const builtIns = [
    ...(options.platformFunctions ?? []),
    builtIn("list_commands", {
      description: "Lists examples of what the visitor can say on this page.",
      phrases: ["what can I say", "what can you do", "qué puedo decir"],
      run: () => replies().youCanSay(examples()),
    }),
    builtIn("stop_listening", {
      description: "Ends the voice session.",
      phrases: ["stop listening", "stop voice", "goodbye", "deja de escuchar"],
      // A moment later, or stopping would abort this very function.
      run: () => void setTimeout(host.stop),
    }),
  ];
  const own = [...(options.clientFunctions ?? []), ...(options.backendFunctions ?? [])];

  const toolbox = createToolbox({
    ...options,
    confirm: confirmation.ask,
    liveFunctions() {
      const lent = pageActions();
      const isReplaced = (name: string) => [...lent, ...own].some((other) => other.name === name);
      return [...lent, ...builtIns.filter(({ name }) => !isReplaced(name))]
        .filter((definition) => mayUse(definition, options.user ?? null))
        .map(localFunction);
    },
    navigate(path) {
      const opening = open(path);
      const arrived = () => (arriving = undefined);
      // A router whose promise never settles must not hold up every later command.
      const deadline = { ms: NAVIGATION_WAIT_MS, late: new Error("The page is slow.") };
      arriving = withDeadline(() => opening, deadline).then(arrived, arrived);
      return opening;
    },
  });

  async function open(path: string) {
    const from = page.get().path;
    await options.navigate(path);
    const target = path.replace(/[?#].*/, "");
    if (from !== target && from !== encodeURI(target)) await pageChange(from, NAVIGATION_WAIT_MS);
  }

  // The question is the session's, since another assistant may be loaded before the answer.
  function ask(next: OpenQuestion | undefined) {
    // A yes to "Did you mean…" would approve the confirmation that waits.
    const choices = store.get().confirmation ? [] : next?.suggestions;
    store.set(choices ? { choices, needs: next?.needs } : NO_QUESTION);
  }

  function openQuestion(): OpenQuestion | undefined {
    const { choices, needs } = store.get();
    return choices.length || needs ? { suggestions: choices, needs } : undefined;
  }

  async function call(tool: string, args: unknown, agent?: string): Promise<ToolResult> {
    const signal = host.signal();
    while (arriving) await arriving;
    ask(undefined);
    const result = await toolbox.call(tool, args, { signal, agent });
    if (!result.ok && (result.suggestions || result.needs)) {
      ask({ suggestions: result.suggestions ?? [], needs: result.needs });
    }
    const name = result.function_name ?? tool;
    record(store, { id: nextEntryId(), kind: "action", name, result });
    return result;
  }

  const run = (function_name: string, payload: unknown = null) =>
    call("execute_app_function", { function_name, payload });

  function describeQuestion(): string {
    const { needs, choices } = store.get();
    if (needs) return replies()[needs.problem ? "invalid" : "needs"](needs.name, needs.param);
    if (choices.length) return replies().didYouMean(choices.map(({ name }) => name));
    return replies().notUnderstood;
  }

  function describe(outcome: ToolResult): string {
    if (!outcome.ok) {
      const own = OWN_FAILURES.get(outcome.details);
      return own ? replies()[own] : (outcome.details ?? describeQuestion());
    }
    const { path, result } = outcome;
    if (path) return replies().opened(routeAt(path, toolbox.routes())?.route.name ?? path);
    const message = isObject(result) ? result.message : result;
    return typeof message === "string" && message ? message : replies().done;
  }

  async function act(intent: Intent): Promise<string | undefined> {
    if (intent.type === "none") return void ask(undefined);
    if (intent.type === "unclear") ask({ suggestions: intent.choices });
    const text =
      intent.type === "unclear"
        ? describeQuestion()
        : describe(
            await (intent.type === "navigate"
              ? call("navigate_to", intent)
              : run(intent.name, intent.payload)),
          );
    record(store, { id: nextEntryId(), kind: "assistant", text });
    return text;
  }

  const answerWith = createConsent(host, () =>
    record(store, { id: nextEntryId(), kind: "assistant", text: replies().sayYesOrNo }),
  );

  const contextFor = (spoken: boolean) => ({
    routes: toolbox.routes(),
    functions: toolbox.functions(),
    spoken,
    question: openQuestion(),
  });

  async function follow(text: string, spoken: boolean, doubted = false) {
    const signal = host.signal();
    while (arriving) await arriving;
    if (!signal.aborted) return act(interpret(text, { ...contextFor(spoken), doubted }));
  }

  return {
    toolbox,
    call,
    run,
    act,
    answerWith,
    examples,
    read: (text: string) => follow(text, false),
    ...createHearing(host, {
      answerWith,
      judge: (text) => judge(text, contextFor(true)),
      follow: ({ text, doubted }) => follow(text, true, doubted),
    }),
  };
}
