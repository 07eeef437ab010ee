import { setMaxListeners } from "node:events";
import { onTestFinished, vi } from "vitest";
import { createConversation, type Conversation } from "@/lib/navai/realtime/conversation";
import { createAssistant } from "@/lib/navai/session/assistant";
import { loadReadingScript } from "@/lib/navai/session/load-reading";
import { page } from "@/lib/navai/session/page";
import { createVoiceSession } from "@/lib/navai/session/session";
import { loadRanks } from "@/lib/navai/understanding/ranks";
import { browserFunctions } from "@/lib/navai/web/built-ins";

// A call has some twenty clean-ups on one signal, and Node warns at eleven.
setMaxListeners(30);

// A download does not follow the fake clock.
await Promise.all([loadRanks(), loadReadingScript()]);

const routes = [
  { name: "home", path: "/", description: "The first page." },
  { name: "notes", path: "/notes", description: "Your notes." },
  { name: "ticket", path: "/tickets/[id]", description: "One ticket." },
];

export const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

/** A session on the home page, with a clock that only `pass` moves. */
export function openSession(
  navigate: (path: string) => unknown = () => {},
  partial = false,
  more = {},
) {
  vi.useFakeTimers();
  page.set({ path: "/", actions: [], context: [], leaving: undefined });
  const options = async () => ({
    navigate,
    routes: () => routes,
    platformFunctions: browserFunctions(),
    ...more,
  });
  const session = createVoiceSession({
    settings: () => ({}),
    loadAssistant: async (host) => ({ assistant: createAssistant(host, await options()), partial }),
  });
  onTestFinished(() => {
    session.stop();
    vi.useRealTimers();
    vi.unstubAllGlobals();
  });
  return session;
}

/** Starts a call in which the test plays the service. */
export async function startCall(
  session: ReturnType<typeof openSession>,
  isLoud?: () => boolean,
  more = {},
) {
  const sent = [];
  const chimes = [];
  let conversation: Conversation;
  await session.start(async () => async (context) => {
    const send = (event) => void sent.push(event);
    const chime = (kind) => void chimes.push(kind);
    const link = { send, secret: {}, settings: {}, isLoud, chime, ...more };
    conversation = createConversation(context, await context.assistant, link);
    return conversation.open();
  });

  async function emit(type: string, fields = {}) {
    const event = { type, ...fields };
    if (!conversation.config.recovers(event)) conversation.receive(event);
    await pass();
  }
  let calls = 0;
  const toItem = ([name, args = {}]) => {
    const call_id = `call_${++calls}`;
    return { type: "function_call", call_id, name, arguments: JSON.stringify(args) };
  };

  return {
    emit,
    sent,
    chimes,
    updates: () => sent.flatMap(({ session }) => session ?? []),
    toItem,
    turns: conversation.turns,
    followUps: () =>
      sent.filter(({ type, response }) => type === "response.create" && !response?.input).length,
    readOuts: () =>
      sent.flatMap(({ response }) =>
        (response?.input ?? []).map(
          ({ content }) => JSON.parse(content[0].text).app_data.read_aloud,
        ),
      ),
    messages: () => sent.flatMap(({ item }) => item?.content?.[0].text ?? []),
    outputs: () => sent.flatMap(({ item }) => (item?.output ? JSON.parse(item.output) : [])),
    async respondWith(...toolCalls) {
      await emit("response.created");
      await emit("response.done", { response: { output: toolCalls.map(toItem) } });
    },
  };
}
