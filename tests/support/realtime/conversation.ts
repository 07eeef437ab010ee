import type {
  ConversationItem,
  RealtimeResponse,
  RealtimeServerEvent,
} from "openai/resources/realtime/realtime";
import { newId } from "./session";
import { Refusal } from "./spec";

type WithoutId<Event> = Event extends unknown ? Omit<Event, "event_id"> : never;
export type ServerEvent = WithoutId<RealtimeServerEvent>;

/** `args` as a string is sent as it is, so it can be broken JSON. */
export type ToolCall = {
  name: string;
  args?: object | string;
  callId?: string;
  /** The call is still being written when its response ends. */
  unfinished?: boolean;
};

/** What the model does in one response. */
export type Turn = {
  say?: string;
  /** How long the voice plays. Default: 60. */
  speakMs?: number;
  calls?: ToolCall[];
  /** How long the response stays in progress before it has any output. */
  thinkMs?: number;
  /** How long it stays in progress after its output, in which time it can be cancelled. */
  lingerMs?: number;
  /** Fails with this error code, or with `server_error`. */
  fail?: boolean | string;
  /** Ends `incomplete` for this reason. */
  cutOff?: "content_filter" | "max_output_tokens";
};

export const TOKENS_PER_RESPONSE = 150;

/** The items of one call, and the events that announce each, in the service's order. */
export class Conversation {
  readonly items: ConversationItem[] = [];

  constructor(private readonly send: (event: ServerEvent) => void) {}

  private add(item: ConversationItem, finished = true): void {
    const previous_item_id = this.items.at(-1)?.id ?? null;
    this.items.push(item);
    this.send({ type: "conversation.item.added", item, previous_item_id });
    if (finished) this.send({ type: "conversation.item.done", item, previous_item_id });
  }

  create(item: ConversationItem): void {
    if (item.id && this.items.some(({ id }) => id === item.id)) {
      throw new Refusal("item_create_duplicate_item_id", `${item.id} already exists.`);
    }
    if (item.type === "function_call_output") {
      const calls = this.items.filter((other) => other.type === "function_call");
      if (!calls.some((call) => call.call_id === item.call_id)) {
        throw new Refusal("invalid_tool_call_id", `${item.call_id} is not in this conversation.`);
      }
    }
    this.add(Object.assign({ id: newId("item"), status: "completed" }, item));
  }

  retrieve(itemId: string): void {
    this.send({ type: "conversation.item.retrieved", item: this.items[this.indexOf(itemId)]! });
  }

  delete(itemId: string): void {
    this.items.splice(this.indexOf(itemId), 1);
    this.send({ type: "conversation.item.deleted", item_id: itemId });
  }

  addSpeech(id: string) {
    this.send({ type: "input_audio_buffer.committed", item_id: id });
    // The service sends null until it has a transcript, which its own types do not allow.
    const part = { type: "input_audio" as const, transcript: null as unknown as string };
    this.add({ id, type: "message", role: "user", status: "completed", content: [part] });

    /** Null fails the transcription, with `code`. */
    return (transcript: string | null, code = "audio_unintelligible") => {
      const at = { item_id: id, content_index: 0 };
      if (transcript === null) {
        const error = { type: "transcription_error", code };
        return this.send({ type: `${TRANSCRIPTION}.failed`, ...at, error });
      }
      part.transcript = transcript;
      this.send({ type: `${TRANSCRIPTION}.delta`, ...at, delta: transcript });
      const usage = { type: "duration", seconds: 1 } as const;
      this.send({ type: `${TRANSCRIPTION}.completed`, ...at, transcript, usage });
    };
  }

  /** Call the result to end it. The service says that its arguments are done however it ends. */
  startToolCall(response: Underway, { name, args = {}, callId = newId("call") }: ToolCall) {
    const text = typeof args === "string" ? args : JSON.stringify(args);
    const item = { id: newId("item"), type: "function_call", name, call_id: callId } as const;
    const at = { ...this.open(response, { ...item, arguments: "" }), call_id: callId };
    this.send({ type: "response.function_call_arguments.delta", ...at, delta: text });
    return (status: Ending) => {
      this.send({ type: "response.function_call_arguments.done", ...at, name, arguments: text });
      this.finish(response, { ...item, arguments: text }, status);
    };
  }

  addReply(response: Underway, text: string, modality: "audio" | "text"): void {
    const item = { id: newId("item"), type: "message", role: "assistant" } as const;
    const at = { ...this.open(response, { ...item, content: [] }), content_index: 0 };
    this.send({ type: "response.content_part.added", ...at, part: { type: modality } });
    const deltas =
      modality === "text" ? "response.output_text.delta" : "response.output_audio_transcript.delta";
    for (const delta of text.split(/(?<= )/)) this.send({ type: deltas, ...at, delta });
    if (modality === "text") {
      this.send({ type: "response.output_text.done", ...at, text });
    } else {
      this.send({ type: "response.output_audio.done", ...at });
      this.send({ type: "response.output_audio_transcript.done", ...at, transcript: text });
    }
    const words = modality === "text" ? { text } : { transcript: text };
    this.send({ type: "response.content_part.done", ...at, part: { type: modality, ...words } });
    this.finish(response, { ...item, content: [{ type: `output_${modality}`, ...words }] });
  }

  private indexOf(itemId: string) {
    const index = this.items.findIndex(({ id }) => id === itemId);
    if (index < 0) throw new Refusal("invalid_item_id", `${itemId} is not in this conversation.`);
    return index;
  }

  private open(response: Underway, started: Output) {
    const item = { ...started, status: "in_progress" } as const;
    const at = { response_id: response.id, output_index: response.output.length };
    this.send({ type: "response.output_item.added", ...at, item });
    this.add(item, false);
    return { ...at, item_id: item.id };
  }

  private finish(response: Underway, finished: Output, status: Ending = "completed") {
    const item = { ...finished, status };
    this.items[this.indexOf(item.id)] = item;
    this.send({ type: "conversation.item.done", item });
    const output_index = response.output.push(item) - 1;
    this.send({ type: "response.output_item.done", response_id: response.id, output_index, item });
  }
}

const TRANSCRIPTION = "conversation.item.input_audio_transcription";

export type Ending = "completed" | "incomplete";
export type Underway = Required<Pick<RealtimeResponse, "id" | "output">>;
type Output = Extract<ConversationItem, { role: "assistant" } | { type: "function_call" }> & {
  id: string;
};
