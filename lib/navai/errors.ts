/** Every failure a visitor can meet. docs/troubleshooting.md has the owner's fix for each. */
export const ERROR_MESSAGES = {
  mic_denied: "The microphone is blocked. Allow it in this site's settings, then try again.",
  mic_missing: "No microphone was found. Connect one, then try again.",
  mic_busy: "The microphone is in use by another app. Close that app, then try again.",
  mic_unplugged: "The microphone was disconnected. Plug it in, then try again.",
  insecure_origin: "The microphone needs a secure page. Open this site over HTTPS or on localhost.",
  no_webrtc: "This browser has WebRTC turned off. Turn it on, or use on-device voice.",
  models_failed: "The speech models did not download. Check your connection, then try again.",
  network: "The server could not be reached. Check your connection, then try again.",
  connection_lost: "The call dropped. Check your connection, then try again.",
  secret_refused: "OpenAI did not accept this call's secret. Try again to get a new one.",
  config_refused: "OpenAI refused this site's voice configuration. The owner needs to correct it.",
  response_failed: "The assistant could not answer. Please say that again.",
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

/** Names a refusal by OpenAI. `detail` is its text, which alone tells no credit from a rate limit. */
export function openAiErrorCode(status: number, detail: string): NavaiErrorCode {
  if (/quota|credit|billing|spend.limit/i.test(detail)) return "openai_no_credit";
  if (status === 429) return "openai_rate_limited";
  if (status === 401 || status === 403) return "openai_bad_key";
  return status >= 500 ? "openai_unavailable" : "config_refused";
}
