import type { ServerResponse } from "node:http";
import type { SessionPatch } from "./spec";

export type HttpFault =
  | { status: number; code?: string; message?: string; retryAfter?: number }
  /** Success, with a body that is neither JSON nor SDP. */
  | "junk"
  /** No answer, ever. */
  | "hang";

/** Each stays in force until it is unset. */
export type Faults = {
  mint?: HttpFault;
  calls?: HttpFault;
  /** The answer is valid, but its peer is gone. */
  peer?: "unreachable";
  /** The data channel closes as soon as it opens. */
  channel?: "close";
  /** Refuses each `session.update` that holds tools, or answers none at all. */
  config?: "refuse" | "ignore";
  /** Refuses each `session.update` for which it names a parameter, such as `session.truncation`. */
  setting?(patch: SessionPatch): string | false | undefined;
};

/** Milliseconds before each answer. */
export type Delays = { mint?: number; calls?: number; config?: number };

export const NO_CREDIT: HttpFault = {
  status: 429,
  code: "insufficient_quota",
  message: "You exceeded your current quota.",
};

export const WRONG_REGION: HttpFault = {
  status: 403,
  code: "unsupported_country_region_territory",
  message: "Country, region, or territory not supported",
};

export const MODEL_DENIED: HttpFault = {
  status: 403,
  code: "model_not_found",
  message: "Project `proj_1` does not have access to model `gpt-realtime-2.1`",
};

export function sendJson(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { "Content-Type": "application/json" }).end(JSON.stringify(body));
}

export function sendFault(response: ServerResponse, fault: HttpFault): void {
  if (fault === "hang") return;
  if (fault === "junk") return void response.writeHead(200).end("<html>Welcome</html>");
  const { status, code = null, message = "The request failed.", retryAfter } = fault;
  if (retryAfter) response.setHeader("Retry-After", retryAfter);
  const type = status >= 500 ? "server_error" : "invalid_request_error";
  sendJson(response, status, { error: { type, code, message, param: null } });
}
