import { OpenAIRealtimeBase } from "@openai/agents/realtime";
import type {
  RealtimeClientMessage,
  RealtimeTransportLayerConnectOptions,
  TransportToolCallEvent,
} from "@openai/agents/realtime";
import { parseEvent, type ServerEvent } from "./events";
import type { Channel } from "./webrtc-types";

/**
 * Runs the SDK on a call that is already open. It leaves handoffs to the SDK and every other tool
 * call to the conversation: the SDK's own dispatch stalls on cut-off arguments and unknown tools,
 * and asks for a response after each call.
 */
export class ChannelTransport extends OpenAIRealtimeBase {
  private readonly handoffs = new Map<string, (output: string) => void>();

  constructor(private readonly channel: Channel) {
    super();
  }

  get status() {
    return this.channel.readyState === "open" ? "connected" : "disconnected";
  }

  async connect({ model, initialSessionConfig = {} }: RealtimeTransportLayerConnectOptions) {
    this.currentModel = model ?? this.currentModel;
    this.channel.onmessage = (message) => this.receive(message as MessageEvent);
    this.updateSessionConfig({ ...initialSessionConfig, model: this.currentModel });
    // Sent even to say "off": Chromium lets four packets out for each send, so this one frees the
    // rest of a long configuration, which would otherwise wait a round trip.
    this._updateTracingConfig(initialSessionConfig.tracing ?? null);
  }

  /** Keeps items from the SDK, which would fetch each one again for a history that nothing reads. */
  private receive(message: MessageEvent) {
    const event = parseEvent(message.data) as ServerEvent | null;
    if (event && /^conversation\.item\./.test(event.type)) this.emit("*", event);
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
