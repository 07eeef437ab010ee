import type { RealtimeResponseStatus } from "openai/resources/realtime/realtime";
import {
  TOKENS_PER_RESPONSE,
  type Conversation,
  type Ending,
  type ServerEvent,
  type Turn,
  type Underway,
} from "./conversation";
import type { Bill } from "./meter";
import { newId } from "./session";
import { Refusal } from "./spec";

/** Acts out scripted turns: one response at a time, and a voice that outlasts it. */
export class Model {
  hasSpoken = false;
  private response?: Underway & { timer?: NodeJS.Timeout; bill?: Bill };
  private endOpenCall?: (status: Ending) => void;
  private voice?: { response_id: string; timer: NodeJS.Timeout };

  constructor(
    private readonly conversation: Conversation,
    private readonly send: (event: ServerEvent) => void,
    private readonly hum: () => void,
  ) {}

  get responding() {
    return this.response !== undefined;
  }

  respond(turn: Turn, modality: "audio" | "text", bill?: Bill): void {
    if (this.response) {
      throw new Refusal("conversation_already_has_active_response", "A response is in progress.");
    }
    const response = { id: newId("resp"), output: [] };
    this.send({ type: "response.created", response: { ...response, status: "in_progress" } });
    const act = () => {
      if (turn.fail) {
        const code = turn.fail === true ? "server_error" : turn.fail;
        const type = turn.fail === true ? code : "invalid_request_error";
        return this.end({ type: "failed", error: { type, code } });
      }
      if (turn.say) {
        if (modality === "audio") this.speak(response.id, turn.speakMs ?? 60);
        this.conversation.addReply(response, turn.say, modality);
      }
      for (const call of turn.calls ?? []) {
        const endCall = this.conversation.startToolCall(response, call);
        if (call.unfinished) this.endOpenCall = endCall;
        else endCall("completed");
      }
      const { cutOff: reason, lingerMs } = turn;
      const end = () => this.end(reason ? { type: "incomplete", reason } : { type: "completed" });
      if (lingerMs) this.response!.timer = setTimeout(end, lingerMs);
      else end();
    };
    this.response = { ...response, bill };
    if (turn.thinkMs) this.response.timer = setTimeout(act, turn.thinkMs);
    else act();
  }

  cancel(reason: "turn_detected" | "client_cancelled"): void {
    this.end({ type: "cancelled", reason });
  }

  silence(how: "stopped" | "cleared"): void {
    if (!this.voice) return;
    clearInterval(this.voice.timer);
    this.send({ type: `output_audio_buffer.${how}`, response_id: this.voice.response_id });
    this.voice = undefined;
  }

  private speak(response_id: string, ms: number) {
    this.silence("stopped");
    this.hasSpoken = true;
    const end = Date.now() + ms;
    const timer = setInterval(() => (Date.now() < end ? this.hum() : this.silence("stopped")), 20);
    this.voice = { response_id, timer };
    this.send({ type: "output_audio_buffer.started", response_id });
  }

  private end(status_details: RealtimeResponseStatus) {
    if (!this.response) return;
    const { id, output, timer, bill } = this.response;
    clearTimeout(timer);
    this.endOpenCall?.(status_details.type === "completed" ? "completed" : "incomplete");
    this.endOpenCall = undefined;
    this.response = undefined;
    const input_tokens = TOKENS_PER_RESPONSE - 30;
    const fixed = { total_tokens: TOKENS_PER_RESPONSE, input_tokens, output_tokens: 30 };
    const usage = bill?.(output) ?? fixed;
    this.send({
      type: "response.done",
      response: { id, output, status: status_details.type, status_details, usage },
    });
  }
}
