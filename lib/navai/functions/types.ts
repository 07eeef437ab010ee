import type { NavaiUser } from "../access";
import type { JsonSchema } from "../schema";

export type NavaiFunctionPayload = Record<string, unknown>;

export type NavaiFunctionContext = {
  /** Opens a page, unless a newer request has come. On the server it throws. */
  navigate(path: string): void;
  /** Aborts when the function times out, or the visitor stops the session or takes it back. */
  signal: AbortSignal;
  user: NavaiUser | null;
  /** Only on the server. */
  request?: Request;
};

/** `by` is "click" when the function takes no yes in words. */
export type Confirm = (
  question: string,
  signal: AbortSignal,
  by?: "click",
) => boolean | Promise<boolean>;

/** `go` leaves the open page, for `path` where that is known. */
export type Departure = { go(): unknown; path?: string };

/** The turn that a call is a step of. Only the runtime's own functions use it. */
export type TurnContext = {
  /** Aborts when nothing further may begin. */
  signal: AbortSignal;
  confirm: Confirm;
  /** Resolves when the page is there, to the path of another if that came in its place. */
  openPage(departure: Departure): Promise<string | undefined>;
};

export type BuiltInContext = NavaiFunctionContext & { turn: TurnContext };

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
  readOnly?: boolean;
  /** It asks the visitor before it runs. */
  confirms?: boolean;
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
