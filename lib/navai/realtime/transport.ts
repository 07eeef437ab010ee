import { OpenAIRealtimeBase } from "@openai/agents/realtime";
import type {
  RealtimeClientMessage,
  RealtimeTransportLayerConnectOptions,
  TransportToolCallEvent,
} from "@openai/agents/realtime";
import { parseEvent, type ServerEvent } from "./events";
import type { NavaiRealtimeToolCall } from "./tool-calls";
import type { Channel } from "./webrtc-types";

/**
 * Runs the SDK on a call that is already placed, to configure the session and make handoffs. Events
 * go unparsed to the conversation: the SDK's own dispatch stalls on cut-off arguments and unknown
 * tools, asks for a response after each call, and fetches each item again for its history.
 */
export class ChannelTransport extends OpenAIRealtimeBase {
  private readonly handoffs = new Map<string, (output: string) => void>();

  constructor(
    private readonly channel: Channel,
    private readonly opened: Promise<unknown>,
  ) {
    super();
  }

  get status() {
    return this.channel.readyState === "open" ? "connected" : "disconnected";
  }

  async connect({ model, initialSessionConfig = {} }: RealtimeTransportLayerConnectOptions) {
    this.currentModel = model ?? this.currentModel;
    this.channel.onmessage = (message) => {
      const event = parseEvent((message as MessageEvent).data) as ServerEvent | null;
      if (typeof event?.type === "string") this.emit("*", event);
    };
    await this.opened;
    this.updateSessionConfig({ ...initialSessionConfig, model: this.currentModel });
    // Sent even to say "off": Chromium lets four packets out for each send, so this one frees the
    // rest of a long configuration, which would otherwise wait a round trip.
    this._updateTracingConfig(initialSessionConfig.tracing ?? null);
  }

  sendEvent(event: RealtimeClientMessage) {
    this.channel.send(JSON.stringify(event));
  }

  close() {
    this.channel.close();
  }

  // Muting is the microphone's job, and interrupting the conversation's.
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
