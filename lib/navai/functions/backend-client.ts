import { withDeadline } from "../abort";
import { ERROR_MESSAGES, messageOf, NavaiError, type NavaiErrorCode } from "../errors";
import { ConfirmationRequired } from "./errors";
import type { ExecuteNavaiBackendFunctionInput, NavaiBackendFunctionDefinition } from "./types";

export type ClientSecretRequest = {
  model?: string;
  voice?: string;
  instructions?: string;
  language?: string;
  voiceAccent?: string;
  voiceTone?: string;
  apiKey?: string;
};

export type ClientSecret = {
  value: string;
  /** Epoch seconds. */
  expires_at: number;
  // What was minted. A client that sends instructions of its own must repeat these.
  model?: string;
  voice?: string;
  instructions?: string;
  /** The ISO 639-1 codes of the language that was asked for, for the transcriber. */
  languages?: string[];
  /** The transcriber, if the server names one. */
  transcription_model?: string;
  /** Where to place the call. */
  calls_url?: string;
};

type Listing = {
  functions: NavaiBackendFunctionDefinition[];
  warnings: string[];
  /** The routes whose records the server can find by name. */
  lookups?: { route: string; timeoutMs?: number }[];
  failed?: boolean;
};

type HeaderValues = Record<string, string>;

export type CreateNavaiBackendClientOptions = {
  /** Default: the page's own origin. */
  apiBaseUrl?: string;
  fetchImpl?: typeof fetch;
  /** Sent with every request, such as an Authorization header. */
  headers?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>);
};

export type NavaiBackendClient = ReturnType<typeof createNavaiBackendClient>;

const TIMEOUT_MS = 15_000;

export function createNavaiBackendClient({
  apiBaseUrl = "",
  fetchImpl = fetch,
  headers,
}: CreateNavaiBackendClientOptions = {}) {
  async function request(path: string, body: object | undefined, signal?: AbortSignal) {
    const response = await fetchImpl(`${apiBaseUrl.trim().replace(/\/+$/, "")}/navai/${path}`, {
      method: body ? "POST" : "GET",
      headers: {
        ...(body && { "Content-Type": "application/json" }),
        ...(typeof headers === "function" ? await headers() : headers),
      },
      body: body && JSON.stringify(body),
      signal,
    }).catch((cause: unknown) => {
      throw new NavaiError("network", { cause });
    });
    const answer: Record<string, unknown> | null = await response.json().catch(() => null);
    if (response.ok && answer) return answer;
    throw toError(response.status, answer ?? {});
  }

  const promptly = (path: string, body?: object, parent?: AbortSignal) =>
    withDeadline((signal) => request(path, body, signal), {
      ms: TIMEOUT_MS,
      parent,
      late: new NavaiError("network"),
    });

  return {
    async createClientSecret(input: ClientSecretRequest = {}, signal?: AbortSignal) {
      const secret = await promptly("realtime/client-secret", input, signal);
      if (typeof secret.value !== "string") throw new NavaiError("openai_bad_response");
      return secret as ClientSecret;
    },

    async listFunctions(): Promise<Listing> {
      try {
        const { items, warnings, lookups } = await promptly("functions");
        if (!Array.isArray(items)) throw new Error("The answer holds no list.");
        return {
          functions: items.filter((item) => typeof item?.name === "string"),
          warnings: Array.isArray(warnings) ? warnings.map(String) : [],
          ...(Array.isArray(lookups) && { lookups }),
        };
      } catch (error) {
        const warning = `[navai] Failed to load backend functions: ${messageOf(error)}`;
        return { functions: [], warnings: [warning], failed: true };
      }
    },

    async executeFunction(
      input: ExecuteNavaiBackendFunctionInput,
      signal?: AbortSignal,
    ): Promise<unknown> {
      const { functionName, payload, confirmed } = input;
      const body = { function_name: functionName, payload, confirmed };
      const answer = await request("functions/execute", body, signal);
      if (answer.ok === false) throw toError(200, answer);
      return answer.result;
    },
  };
}

function toError(status: number, answer: Record<string, unknown>) {
  const { code, error, details, question, confirm_by } = answer;
  if (typeof question === "string") {
    return new ConfirmationRequired(question, confirm_by === "click" ? confirm_by : undefined);
  }
  const known = typeof code === "string" && Object.keys(ERROR_MESSAGES).includes(code);
  const message = [details, error].find((text) => typeof text === "string");
  // A proxy answers so while the app restarts, which is worth another try.
  const fallback = [502, 503, 504].includes(status) ? "network" : "unexpected";
  return new NavaiError(known ? (code as NavaiErrorCode) : fallback, {
    message: message ?? `The server answered ${status} with no explanation.`,
  });
}
