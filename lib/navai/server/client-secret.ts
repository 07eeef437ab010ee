import { z } from "zod";
import { messageOf, NavaiError, openAiErrorCode } from "../errors";
import type { ClientSecret, ClientSecretRequest } from "../functions/backend-client";
import { invalid, parseWith } from "./body";
import { languageCodes } from "./languages";
import type { ClientSecretOptions } from "./secret-options";
import { DEFAULTS, TTL_SECONDS, VOICES } from "./settings";

export type { ClientSecretOptions };

/** Null and blank both mean "use the default". */
const optional = <Value>(schema: z.ZodType<Value>) =>
  z.preprocess(
    (value) => (typeof value === "string" ? value.trim() || undefined : (value ?? undefined)),
    schema.optional(),
  );

export const clientSecretRequest = z.object({
  model: optional(z.string().max(100)),
  voice: optional(z.string().toLowerCase().pipe(z.enum(VOICES))),
  instructions: optional(z.string().max(32_000)),
  language: optional(z.string().max(200)),
  voiceAccent: optional(z.string().max(200)),
  voiceTone: optional(z.string().max(200)),
  apiKey: optional(z.string().regex(/^[!-~]{1,500}$/, "Not an API key")),
});

const minted = z.object({ value: z.string().min(1), expires_at: z.number() });

/** Mints a secret for whoever asks. Sign-in, limits and the model list are the handlers' job. */
export async function createRealtimeClientSecret(
  options: ClientSecretOptions,
  request: ClientSecretRequest = {},
  { safetyIdentifier }: { safetyIdentifier?: string } = {},
): Promise<Required<Pick<ClientSecret, "model" | "voice" | "calls_url">> & ClientSecret> {
  const asked = parseWith(clientSecretRequest, request);
  const key = chooseKey(options, asked);
  const seconds = options.clientSecretTtlSeconds ?? DEFAULTS.ttlSeconds;
  const { min, max } = TTL_SECONDS;
  if (!Number.isInteger(seconds) || seconds < min || seconds > max) {
    throw new RangeError(`clientSecretTtlSeconds must be between ${min} and ${max}.`);
  }

  const baseUrl = (options.openaiBaseUrl || DEFAULTS.baseUrl).replace(/\/+$/, "");
  const model = asked.model ?? (options.defaultModel || DEFAULTS.model);
  const voice = asked.voice ?? (options.defaultVoice || DEFAULTS.voice);
  const instructions = composeInstructions(options, asked);

  const secret = await post(`${baseUrl}/realtime/client_secrets`, key, {
    headers: safetyIdentifier ? { "OpenAI-Safety-Identifier": safetyIdentifier } : {},
    timeoutMs: options.timeoutMs ?? 8000,
    body: {
      expires_after: { anchor: "created_at", seconds },
      session: { type: "realtime", model, instructions, audio: { output: { voice } } },
    },
  });
  const languages = languageCodes(asked.language ?? options.defaultLanguage);
  return {
    ...secret,
    model,
    voice,
    instructions,
    languages,
    transcription_model: options.transcriptionModel || undefined,
    calls_url: `${baseUrl}/realtime/calls`,
  };
}

export function chooseKey(options: ClientSecretOptions, { apiKey }: ClientSecretRequest): string {
  const serverKey = options.openaiApiKey?.trim();
  if (serverKey) return serverKey;
  if (!apiKey) throw new NavaiError("no_api_key");
  if (options.allowApiKeyFromRequest) return apiKey;
  throw invalid("apiKey: This server takes no key from a request (NAVAI_ALLOW_FRONTEND_API_KEY)");
}

function composeInstructions(options: ClientSecretOptions, asked: ClientSecretRequest) {
  const line = (lead: string, value?: string) =>
    value?.trim() && `${lead} ${value.trim().replace(/\s+/g, " ")}.`;
  const lines = [
    asked.instructions ?? options.defaultInstructions?.trim(),
    line("Always reply in", asked.language ?? options.defaultLanguage),
    line("Speak with this accent:", asked.voiceAccent ?? options.defaultVoiceAccent),
    line("Speak in this tone:", asked.voiceTone ?? options.defaultVoiceTone),
  ];
  return lines.filter(Boolean).join("\n") || undefined;
}

async function post(
  url: string,
  key: string,
  { headers, body, timeoutMs }: { headers: object; body: object; timeoutMs: number },
) {
  // OpenAI's text can quote the key, so it is masked, logged and never passed on.
  function failure(code: NavaiError["code"], detail: string) {
    const masked = detail.replaceAll(key, "***").replace(/\b(sk-|ek_)[\w*-]+/g, "$1***");
    console.error(`[navai] ${code}: ${masked.replace(/\s+/g, " ").slice(0, 500)}`);
    return new NavaiError(code);
  }

  const signal = AbortSignal.timeout(timeoutMs);
  let response: Response, text: string;
  try {
    response = await fetch(url, {
      method: "POST",
      headers: { ...headers, Authorization: `Bearer ${key}`, "Content-Type": "application/json" },
      body: JSON.stringify(body),
      signal,
    });
    text = await response.text();
  } catch (error) {
    const reason = messageOf((error instanceof Error && error.cause) || error);
    throw failure(signal.aborted ? "openai_timeout" : "openai_unavailable", `${url}: ${reason}`);
  }

  const detail = `${url} answered ${response.status}: ${text}`;
  if (!response.ok) throw failure(openAiErrorCode(response.status, text), detail);
  try {
    return minted.parse(JSON.parse(text));
  } catch {
    throw failure("openai_bad_response", detail);
  }
}
