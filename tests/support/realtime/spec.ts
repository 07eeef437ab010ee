import type { RealtimeError } from "openai/resources/realtime/realtime";
import { z } from "zod";

// What a client may send. Objects are strict, because the service refuses unknown parameters.

const VOICES = "alloy ash ballad coral echo sage shimmer verse marin cedar".split(" ");
/** 16,384 tokens, at about four characters each. */
export const MAX_PROMPT_CHARACTERS = 65_536;
export const MAX_EVENT_BYTES = 65_536;

const some = <Shape extends z.ZodRawShape>(shape: Shape) => z.strictObject(shape).partial();
const format = some({ type: z.literal("audio/pcm"), rate: z.literal(24000) });
const turns = { create_response: z.boolean(), interrupt_response: z.boolean() };

const languageCode = z.string().regex(/^[a-z]{2}$/);

const transcription = some({
  model: z.string(),
  prompt: z.string(),
  language: languageCode,
  languages: z.array(languageCode),
  keywords: z.array(z.string()),
}).refine(
  ({ model = "", languages, keywords }) =>
    /^gpt-(live-)?transcribe/.test(model) || !(languages ?? keywords),
  "This model takes neither languages nor keywords.",
);

const input = some({
  format,
  noise_reduction: some({ type: z.enum(["near_field", "far_field"]) }).nullable(),
  transcription: transcription.nullable(),
  turn_detection: z
    .discriminatedUnion("type", [
      some({ ...turns, eagerness: z.enum(["low", "medium", "high", "auto"]) }).extend({
        type: z.literal("semantic_vad"),
      }),
      some({
        ...turns,
        threshold: z.number(),
        prefix_padding_ms: z.int(),
        silence_duration_ms: z.int(),
        idle_timeout_ms: z.int().nullable(),
      }).extend({ type: z.literal("server_vad") }),
    ])
    .nullable(),
});

const tool = z.strictObject({
  type: z.literal("function"),
  name: z.string().regex(/^[\w-]{1,64}$/),
  description: z.string().optional(),
  parameters: z.looseObject({ type: z.literal("object") }).optional(),
});

const generation = {
  instructions: z.string(),
  output_modalities: z.tuple([z.enum(["audio", "text"])]),
  max_output_tokens: z.union([z.int().min(1).max(4096), z.literal("inf")]),
  parallel_tool_calls: z.boolean(),
  tool_choice: z.enum(["auto", "none", "required"]),
  tools: z.array(tool),
  reasoning: some({ effort: z.enum(["minimal", "low", "medium", "high", "xhigh"]) }),
};

const session = some({
  ...generation,
  model: z.string().regex(/^gpt-.*realtime/),
  tracing: z.union([z.literal("auto"), z.looseObject({})]).nullable(),
  truncation: z.union([
    z.enum(["auto", "disabled"]),
    z.strictObject({
      type: z.literal("retention_ratio"),
      retention_ratio: z.number().min(0).max(1),
      token_limits: some({ post_instructions: z.int().min(0) }).optional(),
    }),
  ]),
  audio: some({
    input,
    output: some({
      format,
      speed: z.number().min(0.25).max(1.5),
      voice: z.union([z.enum(VOICES), z.strictObject({ id: z.string() })]),
    }),
  }),
}).extend({ type: z.literal("realtime") });

export const mintRequest = some({
  expires_after: some({ anchor: z.literal("created_at"), seconds: z.int().min(10).max(7200) }),
  session,
});

const itemBase = some({
  id: z.string().max(32),
  object: z.literal("realtime.item"),
  status: z.enum(["completed", "incomplete", "in_progress"]),
});
const message = <Role extends string, Part extends string>(role: Role, part: Part) =>
  itemBase.extend({
    type: z.literal("message"),
    role: z.literal(role),
    content: z.array(z.strictObject({ type: z.literal(part), text: z.string() })),
  });
const item = z.discriminatedUnion("type", [
  z.discriminatedUnion("role", [
    message("system", "input_text"),
    message("user", "input_text"),
    message("assistant", "output_text"),
  ]),
  itemBase.extend({
    type: z.literal("function_call_output"),
    call_id: z.string(),
    output: z.string(),
  }),
]);

const event = <Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) =>
  z.strictObject({ type: z.literal(type), event_id: z.string().max(512).optional(), ...shape });

export const clientEvent = z.discriminatedUnion("type", [
  event("session.update", { session }),
  event("conversation.item.create", { item, previous_item_id: z.string().optional() }),
  event("conversation.item.retrieve", { item_id: z.string() }),
  event("conversation.item.delete", { item_id: z.string() }),
  event("input_audio_buffer.append", { audio: z.base64() }),
  event("input_audio_buffer.commit", {}),
  event("input_audio_buffer.clear", {}),
  event("output_audio_buffer.clear", {}),
  event("response.create", { response: some({ ...generation, input: z.array(item) }).optional() }),
  event("response.cancel", { response_id: z.string().optional() }),
]);

export type ClientEvent = z.infer<typeof clientEvent>;
export type ResponseRequest = Extract<ClientEvent, { type: "response.create" }>["response"];
export type SessionPatch = z.infer<typeof session>;

/** Thrown wherever the service would answer with an error. */
export class Refusal extends Error {
  readonly body: RealtimeError;
  readonly status: number;

  constructor(code: string, message: string, { param = "", status = 400 } = {}) {
    super(message);
    this.status = status;
    this.body = { type: "invalid_request_error", code, message, param: param || null };
  }
}

export function parse<Schema extends z.ZodType>(schema: Schema, text: string): z.infer<Schema> {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new Refusal("invalid_json", "The message is not JSON.");
  }
  const result = schema.safeParse(json);
  if (result.success) return result.data;
  const issue = result.error.issues[0]!;
  const param = issue.path.join(".");
  const code = issue.code === "unrecognized_keys" ? "unknown_parameter" : "invalid_value";
  throw new Refusal(code, `${param}: ${issue.message}`, { param });
}
