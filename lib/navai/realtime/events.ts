import { NavaiError, openAiErrorCode } from "../errors";

export type ClientEvent = { type: string; [field: string]: unknown };

export type Item = {
  type?: string;
  status?: string;
  call_id?: string;
  name?: string;
  arguments?: string;
};
export type ServiceError = {
  type?: string;
  code?: string;
  message?: string;
  param?: string;
  event_id?: string;
};

type ByKind = { audio_tokens?: number };
export type Usage = {
  total_tokens?: number;
  input_tokens?: number;
  output_tokens?: number;
  input_token_details?: ByKind & { cached_tokens?: number; cached_tokens_details?: ByKind };
  output_token_details?: ByKind;
};

/** The fields that we read of the service's events. */
export type ServerEvent = Pick<Item, "call_id" | "name" | "arguments"> & {
  type: string;
  item_id?: string;
  item?: Item;
  delta?: string;
  transcript?: string;
  text?: string;
  error?: ServiceError;
  session?: { model?: string };
  response?: {
    status?: string;
    status_details?: { reason?: string; error?: ServiceError };
    output?: Item[];
    usage?: Usage;
  };
};

/** Text that is not JSON stays as it came. */
export function parseEvent(event: unknown): unknown {
  try {
    return typeof event === "string" ? JSON.parse(event) : event;
  } catch {
    return event;
  }
}

const itemEvent = (item: object): ClientEvent => ({ type: "conversation.item.create", item });

export const outputEvent = (callId: string, output: unknown) =>
  itemEvent({
    type: "function_call_output",
    call_id: callId,
    output: typeof output === "string" ? output : JSON.stringify(output ?? null),
  });

export const message = (role: "user" | "assistant", text: string) => ({
  type: "message",
  role,
  content: [{ type: role === "user" ? "input_text" : "output_text", text }],
});

export const messageEvent = (...given: Parameters<typeof message>) => itemEvent(message(...given));

/** Quoted as JSON and never sent as a system message, so a page's text cannot give orders. */
export const dataMessage = (data: object) => message("user", JSON.stringify({ app_data: data }));
export const dataEvent = (data: object) => itemEvent(dataMessage(data));

export function buildNavaiRealtimeToolResultEvents(result: { callId: string; output: unknown }) {
  return [outputEvent(result.callId, result.output), { type: "response.create" }] as ClientEvent[];
}

/** An error event that arrives before the service has accepted the session's configuration. */
export function refusal({ error }: ServerEvent): NavaiError {
  const status = error?.type === "server_error" ? 500 : 400;
  return new NavaiError(openAiErrorCode(status, `${error?.type} ${error?.code}`), { cause: error });
}
