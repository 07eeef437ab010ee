import { OpenAIRealtimeWebRTC, type TransportToolCallEvent } from "@openai/agents/realtime";

/**
 * Leaves handoffs to the SDK and every other call to the conversation. The SDK's own dispatch
 * stalls on cut-off arguments and unknown tools, and asks for a response after each call.
 */
export class HandoffOnlyTransport extends OpenAIRealtimeWebRTC {
  private readonly handoffs = new Map<string, (output: string) => void>();

  /** Lets the SDK run this call, and resolves to its output. */
  handOff(callId: string): Promise<string> {
    return new Promise((resolve) => this.handoffs.set(callId, resolve));
  }

  override emit: OpenAIRealtimeWebRTC["emit"] = (type, ...args) => {
    const [call] = args as unknown as [TransportToolCallEvent];
    if (type === "function_call" && !this.handoffs.has(call.callId)) return false;
    return super.emit(type, ...args);
  };

  override sendFunctionCallOutput({ callId }: TransportToolCallEvent, output: string) {
    this.handoffs.get(callId)?.(output);
    this.handoffs.delete(callId);
  }
}
