import type { NavaiUser } from "../access";
import type { JsonSchema } from "../schema";

export type NavaiFunctionPayload = Record<string, unknown>;

export type NavaiFunctionContext = {
  /** Opens a page. Only in the browser or the app; on the server it throws. */
  navigate(path: string): void;
  /** Aborts when the function times out or the visitor stops the session. */
  signal: AbortSignal;
  user: NavaiUser | null;
  /** Only on the server. */
  request?: Request;
};

/** What `GET /navai/functions` lists, and all that the model and the interpreter need to know. */
export type NavaiBackendFunctionDefinition = {
  name: string;
  description?: string;
  source?: string;
  /** The payload's schema. */
  parameters?: JsonSchema;
  phrases?: string[];
  builtInPhrases?: string;
  timeoutMs?: number;
};

export type NavaiFunctionDefinition = NavaiBackendFunctionDefinition & {
  description: string;
  source: string;
  roles?: string[];
  public?: boolean;
  /** Rejects a payload that `run` would refuse, and runs nothing. */
  check?(payload: NavaiFunctionPayload): Promise<unknown>;
  /** What the visitor must agree to before `run`. */
  question?(payload: NavaiFunctionPayload, context: NavaiFunctionContext): Promise<string>;
  confirmBy?: "click";
  run(payload: NavaiFunctionPayload, context?: Partial<NavaiFunctionContext>): Promise<unknown>;
};

export type NavaiFunctionModuleLoaders = Record<string, () => Promise<unknown>>;

export type NavaiFunctionsRegistry = {
  byName: Map<string, NavaiFunctionDefinition>;
  ordered: NavaiFunctionDefinition[];
  warnings: string[];
};

export type ExecuteNavaiBackendFunctionInput = {
  functionName: string;
  payload: NavaiFunctionPayload | null;
  /** The question that the visitor said yes to. */
  confirmed?: string;
};

export type ExecuteNavaiBackendFunction = (
  input: ExecuteNavaiBackendFunctionInput,
  signal?: AbortSignal,
) => unknown;
