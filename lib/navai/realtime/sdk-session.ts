import { OpenAIRealtimeBase, RealtimeAgent, RealtimeSession, tool } from "@openai/agents/realtime";
import type { RealtimeClientMessage, TransportToolCallEvent } from "@openai/agents/realtime";
import { onAbort } from "../abort";
import type { Toolbox } from "../tools/toolbox";
import { createAgents } from "./agents";
import type { ClientEvent } from "./events";
import type { NavaiRealtimeToolCall } from "./tool-calls";

/**
 * Puts the SDK on a call that is already configured. It sees only the calls that are handoffs: its
 * own dispatch stalls on cut-off arguments and unknown tools, and asks for a response after each.
 */
class JoinedTransport extends OpenAIRealtimeBase {
  private readonly handoffs = new Map<string, (output: string) => void>();
  readonly status = "connected";

  constructor(private readonly send: (event: ClientEvent) => void) {
    super();
  }

  sendEvent(event: RealtimeClientMessage) {
    this.send(event);
  }

  // The call, its configuration and its microphone each have an owner already.
  async connect() {}
  override updateSessionConfig() {}
  close() {}
  readonly muted = null;
  mute() {}
  interrupt() {}

  /** Lets the SDK run this call, and resolves to its output. */
  handOff({ callId, name }: NavaiRealtimeToolCall): Promise<string> {
    return new Promise((resolve) => {
      this.handoffs.set(callId, resolve);
      // The SDK needs a response's id only as a key, under which it keeps the current agent.
      const call = { callId, name, arguments: "{}", responseId: callId };
      this.emit("function_call", { type: "function_call", ...call });
    });
  }

  override sendFunctionCallOutput({ callId }: TransportToolCallEvent, output: string) {
    this.handoffs.get(callId)?.(output);
    this.handoffs.delete(callId);
  }
}

/** The SDK's `RealtimeSession`, which holds the agents and makes the handoffs between them. */
export async function joinCall(
  toolbox: Toolbox,
  send: (event: ClientEvent) => void,
  signal: AbortSignal,
) {
  const transport = new JoinedTransport(send);
  const [first] = createAgents({ RealtimeAgent, tool }, toolbox);
  const session = new RealtimeSession(first, { transport });
  // A failed handoff meets its deadline, but an error with no listener would throw.
  session.on("error", () => {});
  onAbort(signal, () => session.close());
  await session.connect({ apiKey: "" });

  return async function handOff(call: NavaiRealtimeToolCall) {
    const output = await transport.handOff(call);
    return { output, agent: session.currentAgent.name };
  };
}
