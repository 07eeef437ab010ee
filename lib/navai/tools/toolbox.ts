import { STOPPED } from "../abort";
import { ERROR_MESSAGES, messageOf } from "../errors";
import { NOT_OPENED, REDIRECTED, SKIPPED, UserFacingError } from "../functions/errors";
import type { Confirm, TurnContext } from "../functions/types";
import { addressOf } from "../routes/fill";
import type { OpenPage } from "../routes/open-page";
import { isOutside, paramsOf } from "../routes/paths";
import type { NavaiRoute } from "../routes/types";
import { READ_PAGE } from "../understanding/on-page/types";
import { rankRoutes } from "../understanding/pages/plan";
import { within, writeBrief } from "./brief";
import { mergeFunctions, type AppFunction, type FunctionSources } from "./functions";
import { findPage } from "./navigate";
import { createRecordFinder, type RecordSources } from "./records";
import type { Abilities } from "./rules";
import type { Specialist, ToolResult } from "./types";

export type ToolboxOptions = FunctionSources &
  RecordSources & {
    navigate(path: string): unknown;
    routes(): NavaiRoute[];
    /** Where the visitor is, for the parameters that carry over. */
    openPage?(): Omit<OpenPage, "routes">;
    /** Asks the visitor. Without it, a function that needs confirming never runs. */
    confirm?: Confirm;
    /** The open page's functions, which come and go. They win over the rest. */
    liveFunctions?(): AppFunction[];
    /** The session's own functions. The app's win over them. */
    builtIns?: AppFunction[];
    /** What the runtime calls for itself. No model or agent is told of them. */
    unlisted?(): AppFunction[];
    agentName?: string;
    baseInstructions?: string;
    specialists?: Specialist[];
  };

export type CallOptions = {
  /** Stops even a function that has begun. */
  signal?: AbortSignal;
  /** Narrows the functions to those that the named agent holds. */
  agent?: string;
  /** Missing outside a session. */
  turn?: TurnContext;
};

type Call = CallOptions & { signal: AbortSignal; turn: TurnContext };

export type Toolbox = ReturnType<typeof createToolbox>;

/** Matching, validation, permission and confirmation, once for every engine. */
export function createToolbox(options: ToolboxOptions) {
  const {
    routes,
    confirm = () => false,
    user = null,
    agentName = "Navai Voice Agent",
    baseInstructions = "You are a voice assistant embedded in a web app.",
    specialists = [],
  } = options;
  const merged = mergeFunctions(options);
  const records = createRecordFinder(options);
  const openPage = (): OpenPage => ({ ...options.openPage?.(), routes: routes() });

  const builtIns = (options.builtIns ?? []).filter(
    ({ name }) => !merged.functions.some((own) => own.name === name),
  );
  const lasting = [...builtIns, ...merged.functions];

  const heldBy = (agent: string | undefined, all: AppFunction[]) =>
    all.filter(({ name }) => {
      const holders = specialists.filter((each) => each.functions.includes(name));
      return !agent || !holders.length || holders.some((each) => each.name === agent);
    });

  function pageFunctions(agent?: string): AppFunction[] {
    const live = options.liveFunctions?.() ?? [];
    return heldBy(agent, [...new Map(live.map((each) => [each.name, each])).values()]);
  }

  function functions(agent?: string): AppFunction[] {
    const live = pageFunctions(agent);
    const rest = lasting.filter(({ name }) => !live.some((each) => each.name === name));
    return [...live, ...heldBy(agent, rest)];
  }

  const open = (path: string, turn: TurnContext) =>
    turn.openPage({ path, go: () => options.navigate(path) });

  async function navigateTo(
    { target, params }: Record<string, unknown>,
    turn: TurnContext,
  ): Promise<ToolResult> {
    if (typeof target !== "string" || !target.trim()) return failure("target is required.");
    const values = Object.entries(isObject(params) ? params : {})
      .filter(([, value]) => typeof value === "string" || typeof value === "number")
      .map(([name, value]) => [name, String(value)]);
    const found =
      (!values.length && listedAs(target, routes())) ||
      (await findPage(target, Object.fromEntries(values), openPage(), records, turn.signal));
    if (turn.signal.aborted) return failure(STOPPED, SKIPPED);
    const other = found.ok && found.path && (await open(found.path, turn));
    return other ? { ok: true, path: other, navigation: REDIRECTED } : found;
  }

  function searchRoutes({ query }: Record<string, unknown>): ToolResult {
    const text = String(query ?? "").trim();
    const found = text
      ? rankRoutes(text, routes())
          .slice(0, 10)
          .map(({ route }) => route)
      : routes();
    const listed = found.map(({ name, path, description }) => ({ name, path, description }));
    return { ok: true, result: within(8000, listed) };
  }

  async function execute(name: string, payload: unknown, call: Call): Promise<ToolResult> {
    const available = functions(call.agent);
    const found = [...available, ...(options.unlisted?.() ?? [])].find(
      (each) => each.name === name,
    );
    const function_name = name.slice(0, 200);
    if (!found) {
      const available_functions = within(
        8000,
        available.map((each) => each.name),
      );
      return { ...failure(ERROR_MESSAGES.unknown_function), function_name, available_functions };
    }
    const { signal, turn } = call;
    let opening: Promise<string | undefined> | undefined;
    let notOpened: Error | undefined;

    function navigate(path: string) {
      opening = open(path, turn).catch((error: unknown) => {
        // The function has begun, so it must not be said that nothing was done.
        const reason = messageOf(error) === SKIPPED ? NOT_OPENED : messageOf(error);
        throw (notOpened = new UserFacingError(reason));
      });
      // A function need not wait for it.
      opening.catch(() => {});
      return opening;
    }

    try {
      if (payload != null && !isObject(payload))
        throw new Error("payload: must be an object or null.");
      const context = { navigate, signal, user, turn, confirm: turn.confirm };
      const result = await found.execute(payload ?? null, context);
      const navigation = await opening?.then((other) => other && REDIRECTED, messageOf);
      return {
        ok: true,
        function_name,
        source: found.source,
        result,
        ...(navigation && { navigation }),
      };
    } catch (error) {
      const what =
        error === notOpened ? "The function ran until its page did not open." : undefined;
      return { ...failure(what ?? ERROR_MESSAGES.function_failed, error), function_name };
    }
  }

  return {
    agentName,
    specialists,
    warnings: merged.warnings,
    routes,
    functions,
    pageFunctions,
    records,

    /** It leaves out the page's functions: any change to it would discard the prompt cache. */
    brief(agent?: string, session?: Abilities["session"]) {
      const own = specialists.find(({ name }) => name === agent)?.instructions;
      const base = [baseInstructions, own].filter(Boolean).join("\n\n");
      const held = heldBy(agent, lasting);
      return writeBrief(base, routes(), held, {
        findsRecords: records.lookups.length > 0,
        readsPage: held.some(({ name }) => name === READ_PAGE),
        session,
      });
    },

    /** Never rejects: whatever goes wrong is a result that the model can read. */
    async call(tool: string, args: unknown, given: CallOptions = {}): Promise<ToolResult> {
      const { signal = new AbortController().signal } = given;
      const { turn = { signal, confirm, openPage: async ({ go }) => void (await go()) } } = given;
      const call = { ...given, signal, turn };
      if (signal.aborted) return failure(STOPPED);
      if (!isObject(args))
        return failure("The arguments were not a whole JSON object. Send them again.");
      if (tool === "navigate_to") {
        return navigateTo(args, turn).catch((error) => failure("Navigation failed.", error));
      }
      if (tool === "search_routes") return searchRoutes(args);
      if (tool === "execute_app_function") {
        return execute(String(args.function_name ?? "").trim(), args.payload, call);
      }
      // Models sometimes leave the payload wrapper out.
      const wrapped = "payload" in args || !Object.keys(args).length;
      return execute(tool, wrapped ? args.payload : args, call);
    },
  };
}

/** A model mostly copies a page's name or path, which needs no language and no index of names. */
function listedAs(target: string, routes: NavaiRoute[]): ToolResult | undefined {
  const [route, rival] = routes.filter(({ name, path }) => target === name || target === path);
  if (!route || rival || isOutside(route.path) || paramsOf(route.path).length) return undefined;
  const plan = addressOf(route);
  return plan.ok ? plan : undefined;
}

function failure(error: string, cause?: unknown) {
  const details = cause === undefined ? {} : { details: messageOf(cause).slice(0, 1000) };
  return { ok: false as const, error, ...details };
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
