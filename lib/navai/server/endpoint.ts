import { ERROR_MESSAGES, NavaiError, type NavaiErrorCode } from "../errors";
import type { NavaiServerSettings } from "./settings";

export type Handler = (request: Request) => Promise<Response>;

/** Any other code is a 500. */
const STATUS: Partial<Record<NavaiErrorCode, number>> = {
  invalid_request: 400,
  sign_in_required: 401,
  forbidden: 403,
  origin_not_allowed: 403,
  unknown_function: 404,
  confirmation_required: 409,
  body_too_large: 413,
  rate_limited: 429,
  daily_limit: 429,
  config_refused: 502,
  openai_bad_key: 502,
  openai_region: 502,
  openai_model_denied: 502,
  openai_forbidden: 502,
  openai_no_credit: 502,
  openai_bad_response: 502,
  openai_unavailable: 502,
  openai_rate_limited: 503,
  no_api_key: 503,
  limiter_unavailable: 503,
  openai_timeout: 504,
};

export function refuse(code: NavaiErrorCode, fields: object = {}, init: ResponseInit = {}) {
  const body = { ok: false, error: ERROR_MESSAGES[code], code, ...fields };
  return Response.json(body, { status: STATUS[code] ?? 500, ...init });
}

/** Wraps `handle` in what every answer shares: the Origin check, CORS, errors and no-store. */
export function endpoint(
  method: "GET" | "POST",
  settings: Pick<NavaiServerSettings, "corsOrigins" | "trustedProxies">,
  handle: Handler,
): Handler {
  async function answer(request: Request, allowed: boolean) {
    if (!allowed) return refuse("origin_not_allowed");
    if (request.method === "OPTIONS") return preflight(request, method);
    if (request.method.replace("HEAD", "GET") !== method) {
      const init = { status: 405, headers: { Allow: method } };
      return refuse("invalid_request", { error: `Use ${method}.` }, init);
    }
    try {
      return await handle(request);
    } catch (error) {
      if (error instanceof NavaiError) return refuse(error.code, { error: error.message });
      console.error("[navai] A request failed:", error);
      return refuse("unexpected");
    }
  }

  return async (request) => {
    const origin = request.headers.get("origin");
    const listed = settings.corsOrigins?.find((allowed) => allowed === origin);
    const allowed = !origin || !!listed || isSameOrigin(request, origin, settings.trustedProxies);
    const response = await answer(request, allowed);
    response.headers.set("Cache-Control", "no-store");
    response.headers.set("X-Content-Type-Options", "nosniff");
    response.headers.append("Vary", "Origin");
    if (listed) {
      response.headers.set("Access-Control-Allow-Origin", listed);
      response.headers.set("Access-Control-Allow-Credentials", "true");
      response.headers.set("Access-Control-Expose-Headers", "Retry-After");
    }
    return response;
  };
}

function isSameOrigin({ headers, url }: Request, origin: string, trustedProxies = 0): boolean {
  // The browser's own verdict, which no page can forge and no proxy gets wrong.
  const site = headers.get("sec-fetch-site");
  if (site) return site === "same-origin";
  // Browsers give none over plain http. The URL comes last, as servers often put "localhost" there.
  const forwarded = trustedProxies ? headers.get("x-forwarded-host")?.split(",")[0] : undefined;
  const hosts = [forwarded, headers.get("host") ?? new URL(url).host];
  const wanted = origin.replace(/^https?:\/\//, "");
  return hosts.some(
    (host) =>
      host
        ?.trim()
        .toLowerCase()
        .replace(/:(80|443)$/, "") === wanted,
  );
}

function preflight({ headers }: Request, method: string): Response {
  return new Response(null, {
    status: 204,
    headers: {
      "Access-Control-Allow-Methods": method,
      "Access-Control-Allow-Headers": headers.get("access-control-request-headers") ?? "",
      "Access-Control-Max-Age": "600",
    },
  });
}
