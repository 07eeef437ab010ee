import { OpenAIRealtimeBase } from "@openai/agents/realtime";
import type {
  RealtimeClientMessage,
  RealtimeTransportLayerConnectOptions,
  TransportToolCallEvent,
} from "@openai/agents/realtime";
import { parseEvent, type ServerEvent } from "./events";
import type { Channel } from "./webrtc-types";

/** The SDK would fetch each item again for a history that nothing reads, and only parse the rest. */
const NOT_FOR_SDK = /^(conversation\.item|response\.function_call_arguments)\./;

/**
 * Runs the SDK on a call that is already placed. It leaves handoffs to the SDK and every other tool
 * call to the conversation: the SDK's own dispatch stalls on cut-off arguments and unknown tools,
 * and asks for a response after each call.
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
    this.channel.onmessage = (message) => this.receive(message as MessageEvent);
    await this.opened;
    this.updateSessionConfig({ ...initialSessionConfig, model: this.currentModel });
    // Sent even to say "off": Chromium lets four packets out for each send, so this one frees the
    // rest of a long configuration, which would otherwise wait a round trip.
    this._updateTracingConfig(initialSessionConfig.tracing ?? null);
  }

  private receive(message: MessageEvent) {
    const event = parseEvent(message.data) as ServerEvent | null;
    if (event && NOT_FOR_SDK.test(event.type)) this.emit("*", event);
    else this._onMessage(message);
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
  handOff(callId: string): Promise<string> {
    return new Promise((resolve) => this.handoffs.set(callId, resolve));
  }

  override emit: OpenAIRealtimeBase["emit"] = (type, ...args) => {
    const [call] = args as unknown as [TransportToolCallEvent];
    if (type === "function_call" && !this.handoffs.has(call.callId)) return false;
    return super.emit(type, ...args);
  };

  override sendFunctionCallOutput({ callId }: TransportToolCallEvent, output: string) {
    this.handoffs.get(callId)?.(output);
    this.handoffs.delete(callId);
  }
}
