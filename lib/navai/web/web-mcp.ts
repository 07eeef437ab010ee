import { after, childController, onAbort } from "../abort";
import type { Assistant } from "../session/assistant";
import { page } from "../session/page";
import { agentTools, type AgentTool } from "../tools/agent-tools";
import { createAgentCalls } from "./agent-calls";

/** The part of WebMCP's `document.modelContext` that is used. */
export type ModelContext = {
  registerTool(
    tool: Omit<AgentTool, "toCall"> & {
      execute(input: unknown, call?: { signal?: AbortSignal }): Promise<unknown>;
    },
    options: { signal: AbortSignal },
  ): unknown;
};

/** Lets a burst of renders become one update. */
const SETTLE_MS = 50;

/** Keeps the session's tools registered for an agent in the browser, until `signal` aborts. */
export function offerTools(
  context: ModelContext,
  load: () => Promise<Assistant>,
  signal: AbortSignal,
) {
  const registered = new Map<string, { json: string; offer: AbortController }>();
  /** Withdrawing a tool while it runs could cost the agent its result. */
  const running: string[] = [];
  let assistant: Assistant | undefined;
  let loadedFor: string | null | undefined;
  const call = createAgentCalls();

  async function register({ toCall, ...tool }: AgentTool) {
    const offer = childController(signal);
    registered.set(tool.name, { json: JSON.stringify(tool), offer });

    async function execute(input: unknown, given?: { signal?: AbortSignal }) {
      running.push(tool.name);
      try {
        return await call(assistant ?? (await load()), toCall(input ?? {}), given?.signal);
      } finally {
        // The agent's next look at the tools must find those of the page that this call opened.
        await sync();
        running.splice(running.indexOf(tool.name), 1);
        syncSoon();
      }
    }
    try {
      await context.registerTool({ ...tool, execute }, { signal: offer.signal });
    } catch (cause) {
      if (!offer.signal.aborted) console.warn(`[navai] WebMCP refused "${tool.name}":`, cause);
    }
  }

  async function sync() {
    // Once a page, since an assistant that loaded in part asks the server again each time.
    if (loadedFor !== page.get().path) {
      loadedFor = page.get().path;
      assistant = await load().catch(() => assistant);
    }
    if (!assistant || signal.aborted) return;
    const tools = agentTools(assistant.toolbox);
    const wanted = new Set(tools.map((tool) => JSON.stringify(tool)));
    for (const [name, { json, offer }] of registered) {
      if (wanted.has(json) || running.includes(name)) continue;
      offer.abort();
      registered.delete(name);
    }
    await Promise.all(tools.filter(({ name }) => !registered.has(name)).map(register));
  }

  let cancel = () => {};
  function syncSoon() {
    cancel();
    cancel = after(SETTLE_MS, signal, sync);
  }
  onAbort(signal, page.subscribe(syncSoon));
  void sync();
}
