import { until } from "../until";
import { Conversation, type ServerEvent, type ToolCall, type Turn } from "./conversation";
import type { Meter } from "./meter";
import { Model } from "./model";
import { applyPatch, checkChange, newId, type Session } from "./session";
import { clientEvent, MAX_EVENT_BYTES, parse, Refusal } from "./spec";
import type { ClientEvent, ResponseRequest, SessionPatch } from "./spec";

/** The transport beneath a call: a WebRTC peer or a WebSocket. */
export type Line = { send(text: string): void; closeChannel(): void; close(): void; hum(): void };

export type Script = {
  nextTurn(): Turn;
  readOut(question: string): Turn;
  /** Decides whether and when a valid `session.update` takes effect. */
  configure(patch: SessionPatch, accept: () => void, refuse: (param: string) => void): void;
  refused(refusal: Refusal): void;
};

export const SPEECH_LEVEL = 0.01;

/** The service's side of one call, and the handle through which a test plays the model. */
export class Call {
  /** Every valid event that the client sent. */
  readonly events: ClientEvent[] = [];
  /** Each packet from the microphone: when it came, how long it lasts, and its RMS from 0 to 1. */
  readonly audio: { at: number; ms: number; level: number }[] = [];
  /** With one, each response's usage follows from what was sent. Without, it is fixed. */
  meter?: Meter;
  configured = false;
  closed = false;

  private readonly conversation = new Conversation((event) => this.send(event));
  private readonly model: Model;
  private bufferedMs = 0;
  /** A card may be answered at any moment, so one cancel may cross the end of its read-out. */
  private mayCross = false;

  constructor(
    /** The configuration in force. */
    public session: Session,
    private readonly line: Line,
    private readonly script: Script,
  ) {
    this.model = new Model(this.conversation, (event) => this.send(event), line.hum);
    this.send({ type: "session.created", session });
  }

  get items() {
    return this.conversation.items;
  }

  /** The text messages in the conversation, as "user: hello". */
  get messages() {
    return this.items.flatMap((item) =>
      item.type === "message" && item.content[0]?.text
        ? `${item.role}: ${item.content[0].text}`
        : [],
    );
  }

  get toolNames() {
    return (this.session.tools ?? []).map((tool) => ("name" in tool ? tool.name : undefined));
  }

  /** The names of the open page's actions, as the model last heard of them. */
  get actionNames() {
    const lists = this.messages
      .filter((message) => message.startsWith('user: {"app_data"'))
      .map((message) => JSON.parse(message.slice("user: ".length)).app_data.actions);
    return (lists.filter(Boolean).pop() ?? []).map(({ name }: { name: string }) => name);
  }

  /** How much of the microphone's audio was louder than silence. */
  get speechMs() {
    return this.audio.reduce((sum, { ms, level }) => sum + (level > SPEECH_LEVEL ? ms : 0), 0);
  }

  sent<Type extends ClientEvent["type"]>(type: Type) {
    return this.events.filter((e): e is Extract<ClientEvent, { type: Type }> => e.type === type);
  }

  send(event: ServerEvent): void {
    if (!this.closed) this.line.send(JSON.stringify({ event_id: newId("event"), ...event }));
  }

  /** The visitor speaks, cutting the model off. Call the result to deliver their transcript. */
  startSpeech() {
    const item_id = newId("item");
    this.send({ type: "input_audio_buffer.speech_started", item_id, audio_start_ms: 0 });
    this.model.silence("cleared");
    this.model.cancel("turn_detected");
    this.send({ type: "input_audio_buffer.speech_stopped", item_id, audio_end_ms: 1000 });
    return this.conversation.addSpeech(item_id);
  }

  /** A whole spoken turn: the visitor says `transcript`, and the model answers with `turn`. */
  hear(transcript: string, turn: Turn = this.script.nextTurn()): void {
    this.startSpeech()(transcript);
    this.respond(turn);
  }

  respond(turn: Turn, request?: ResponseRequest): void {
    const modality = this.session.output_modalities?.[0] ?? "audio";
    this.model.respond(turn, modality, this.meter?.begin(this.session, this.items, request));
  }

  /** The model calls one tool. Resolves to its output. */
  async callTool(name: string, args: ToolCall["args"] = {}) {
    const callId = newId("call");
    await until("the last response to end", () => !this.model.responding);
    this.respond({ calls: [{ name, args, callId }] });
    return this.outputOf(callId);
  }

  async outputOf(callId: string) {
    const { output } = await until(`the output of ${callId}`, () =>
      this.items
        .filter((item) => item.type === "function_call_output")
        .find((item) => item.call_id === callId),
    );
    return JSON.parse(output);
  }

  /** Closes the data channel and leaves the peer connected. */
  closeChannel(): void {
    this.line.closeChannel();
  }

  /** The hour is up. */
  expire(): void {
    this.send({ type: "error", error: new Refusal("session_expired", "The hour is up.").body });
    setTimeout(() => this.drop(), 50);
  }

  /** Ends the connection with no warning. */
  drop(): void {
    if (this.closed) return;
    this.closed = true;
    this.model.silence("stopped");
    this.model.cancel("client_cancelled");
    this.line.close();
  }

  receiveAudio(samples: number[], rate: number): void {
    const ms = (samples.length / rate) * 1000;
    const level = Math.sqrt(samples.reduce((sum, value) => sum + value ** 2, 0) / samples.length);
    this.audio.push({ at: Date.now(), ms, level });
    this.bufferedMs += ms;
  }

  receive(text: string): void {
    if (Buffer.byteLength(text) > MAX_EVENT_BYTES) {
      this.script.refused(new Refusal("too_large", "An event over 64 KiB closed the channel."));
      return this.closeChannel();
    }
    let event: ClientEvent | undefined;
    try {
      event = parse(clientEvent, text);
      this.events.push(event);
      this.handle(event);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (!(this.mayCross && event?.type === "response.cancel")) this.script.refused(error);
      this.send({ type: "error", error: { ...error.body, event_id: event?.event_id } });
    }
    if (event?.type === "response.create") this.mayCross = !!event.response?.input;
    if (event?.type === "response.cancel") this.mayCross = false;
  }

  private update(patch: SessionPatch, event_id?: string): void {
    checkChange(this.session, applyPatch(this.session, patch), this.model.hasSpoken);
    const accept = () => {
      this.session = applyPatch(this.session, patch);
      this.configured = true;
      this.send({ type: "session.updated", session: this.session });
    };
    this.script.configure(patch, accept, (param) => {
      const { body } = new Refusal("invalid_value", "Invalid value.", { param });
      this.send({ type: "error", error: { ...body, event_id } });
    });
  }

  private turnFor(request: ResponseRequest): Turn {
    const [given] = request?.input ?? [];
    if (given?.type !== "message") return this.script.nextTurn();
    return this.script.readOut(JSON.parse(given.content[0]!.text).app_data.read_aloud);
  }

  private handle(event: ClientEvent): void {
    switch (event.type) {
      case "session.update":
        return this.update(event.session, event.event_id);
      case "conversation.item.create":
        return this.conversation.create(event.item);
      case "conversation.item.retrieve":
        return this.conversation.retrieve(event.item_id);
      case "conversation.item.delete":
        return this.conversation.delete(event.item_id);
      case "input_audio_buffer.append": {
        const pcm = new Int16Array(Uint8Array.from(Buffer.from(event.audio, "base64")).buffer);
        return this.receiveAudio(
          [...pcm].map((value) => value / 32768),
          24_000,
        );
      }
      case "input_audio_buffer.clear":
        this.bufferedMs = 0;
        return this.send({ type: "input_audio_buffer.cleared" });
      case "input_audio_buffer.commit":
        if (this.bufferedMs < 100) {
          throw new Refusal("input_audio_buffer_commit_empty", "The buffer holds under 100 ms.");
        }
        this.bufferedMs = 0;
        return void this.conversation.addSpeech(newId("item"));
      case "output_audio_buffer.clear":
        return this.model.silence("cleared");
      case "response.create":
        return this.respond(
          this.model.responding ? {} : this.turnFor(event.response),
          event.response,
        );
      case "response.cancel":
        if (!this.model.responding) {
          throw new Refusal("response_cancel_not_active", "No response is in progress.");
        }
        return this.model.cancel("client_cancelled");
    }
  }
}
