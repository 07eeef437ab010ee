/** Every failure a visitor can meet. docs/troubleshooting.md has the owner's fix for each. */
export const ERROR_MESSAGES = {
  mic_denied: "The microphone is blocked. Allow it in this site's settings, then try again.",
  mic_missing: "No microphone was found. Connect one, then try again.",
  mic_busy: "The microphone is in use by another app. Close that app, then try again.",
  mic_unplugged: "The microphone was disconnected. Plug it in, then try again.",
  insecure_origin: "The microphone needs a secure page. Open this site over HTTPS or on localhost.",
  no_webrtc: "This browser has WebRTC turned off. Turn it on, or use on-device voice.",
  browser_unsupported: "This browser lacks a feature that voice needs. Update it, or type instead.",
  out_of_memory: "This device has too little free memory for voice. Close other tabs, or type.",
  models_failed: "The speech models did not download. Check your connection, then try again.",
  language_unsupported: "This browser cannot hear this site's language. Type your command instead.",
  language_pack_failed: "The browser's language pack did not download. Try again, or type.",
  recogniser_failed: "The browser's speech recognition failed. Check your connection, or type.",
  network: "The server could not be reached. Check your connection, then try again.",
  new_version: "This site has a new version. Reload the page to go on.",
  connection_lost: "The call dropped. Check your connection, then try again.",
  connection_unstable: "The call keeps dropping. Try another network, or use on-device voice.",
  secret_refused: "OpenAI did not accept this call's secret. Try again to get a new one.",
  config_refused: "OpenAI refused this site's voice configuration. The owner needs to correct it.",
  response_failed: "The assistant could not answer. Please say that again.",
  response_filtered: "OpenAI's content filter stopped the answer. Try other words.",
  response_too_long: "The answer reached its length limit. Ask for less at a time.",
  transcription_failed: "Your words could not be transcribed. To confirm, click or type yes.",
  click_required: "A yes is not enough for this. Press the button to confirm.",
  too_many_calls: "That took too many steps, so it was stopped. Check what was done.",
  too_long: "That is longer than 1,000 characters. Please shorten it.",
  no_api_key: "This site has no OpenAI key. Use on-device voice.",
  sign_in_required: "Sign in to use this.",
  forbidden: "Your account is not allowed to use this.",
  origin_not_allowed: "The server does not accept requests from this site.",
  invalid_request: "The server could not read the request.",
  body_too_large: "The request is larger than 64 kB.",
  unknown_function: "Unknown or disallowed function.",
  function_failed: "Function execution failed.",
  confirmation_required: "This function needs the visitor's confirmation.",
  rate_limited: "Too many requests. Wait a minute, then try again.",
  daily_limit: "Today's voice allowance is used up. Use on-device voice, or come back tomorrow.",
  limiter_unavailable: "The server cannot check its limits right now. Try again shortly.",
  openai_bad_key: "OpenAI refused this site's key. The owner needs to replace it.",
  openai_region: "OpenAI does not serve this country or region. Use on-device voice.",
  openai_model_denied: "This site may not use its OpenAI model. The owner needs to choose another.",
  openai_forbidden: "OpenAI denied this site access. The owner needs to check its permissions.",
  openai_no_credit: "This site's OpenAI credit has run out. The owner needs to add more.",
  openai_rate_limited: "OpenAI is receiving too many requests. Wait a moment, then try again.",
  openai_unavailable: "OpenAI is unavailable right now. Try again shortly.",
  openai_timeout: "OpenAI did not answer in time. Try again.",
  openai_bad_response: "OpenAI sent an answer that could not be read. Try again.",
  unexpected: "Something went wrong. Try again.",
};

export type NavaiErrorCode = keyof typeof ERROR_MESSAGES;

export class NavaiError extends Error {
  override name = "NavaiError";
  readonly code: NavaiErrorCode;

  constructor(code: NavaiErrorCode, options: { message?: string; cause?: unknown } = {}) {
    super(options.message ?? ERROR_MESSAGES[code], { cause: options.cause });
    this.code = code;
  }
}

export function toNavaiError(cause: unknown, code: NavaiErrorCode = "unexpected"): NavaiError {
  return cause instanceof NavaiError ? cause : new NavaiError(code, { cause });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** In order: the text of a rate limit may also point to the billing page. */
const OPENAI_CAUSES: [RegExp, NavaiErrorCode][] = [
  [/rate_limit_exceeded|slow_down/, "openai_rate_limited"],
  [/quota|credit|billing|spend.limit/i, "openai_no_credit"],
  [/unsupported_country|territory not supported/i, "openai_region"],
  [/model_not_found|access to (the )?model/i, "openai_model_denied"],
  [/invalid_api_key/, "openai_bad_key"],
  [/server_is_overloaded/, "openai_unavailable"],
];

/** The cause that OpenAI's own text names, if any. */
export const openAiCause = (detail: string) =>
  OPENAI_CAUSES.find(([pattern]) => pattern.test(detail))?.[1];

/** Names a refusal by OpenAI. Its text comes first, since one status has several meanings. */
export function openAiErrorCode(status: number, detail: string): NavaiErrorCode {
  const named = openAiCause(detail);
  if (named) return named;
  if (status === 401) return "openai_bad_key";
  if (status === 403) return "openai_forbidden";
  if (status === 429) return "openai_rate_limited";
  return status >= 500 ? "openai_unavailable" : "config_refused";
}
