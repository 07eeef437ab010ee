import { STOPPED, withDeadline } from "../abort";
import { mayUse, type NavaiUser } from "../access";
import { messageOf } from "../errors";
import { CHANGED, ConfirmationRequired, UserFacingError } from "../functions/errors";
import { DEFAULT_TIMEOUT_MS, requireApproval, runFunction, toSendable } from "../functions/run";
import type {
  BuiltInContext,
  Confirm,
  ExecuteNavaiBackendFunction,
  NavaiBackendFunctionDefinition,
  NavaiFunctionDefinition,
  NavaiFunctionPayload,
} from "../functions/types";
import { WAIT_FOR_USER } from "./types";

/** A function that the tools can call, wherever it runs. */
export type AppFunction = NavaiBackendFunctionDefinition & {
  description: string;
  source: string;
  execute(
    payload: NavaiFunctionPayload | null,
    context: BuiltInContext & { confirm: Confirm },
  ): Promise<unknown>;
};

export type FunctionSources = {
  clientFunctions?: NavaiFunctionDefinition[];
  backendFunctions?: NavaiBackendFunctionDefinition[];
  executeBackendFunction?: ExecuteNavaiBackendFunction;
  user?: NavaiUser | null;
};

/** The server has its own timer. This much longer lets its answer be the one that arrives. */
export const NETWORK_ALLOWANCE_MS = 5000;

export function whyNoAlias(name: string): string | undefined {
  if (["navigate_to", "execute_app_function", "search_routes", WAIT_FOR_USER].includes(name)) {
    return "its name conflicts with a built-in tool";
  }
  if (!/^[\w-]{1,64}$/.test(name)) return "its name is not a valid tool id";
}

/** A built-in such as `read_page`, whose result is of use only once a model has worded it. */
export const isForModelOnly = ({ source, readOnly }: AppFunction) =>
  source === "built-in" && readOnly === true;

export function localFunction(definition: NavaiFunctionDefinition): AppFunction {
  return {
    ...definition,
    confirms: definition.question !== undefined,
    execute: (payload, context) =>
      runFunction(definition, payload ?? {}, context).catch((error: unknown) => {
        // The result has only the message, and the developer needs the stack.
        const isBug = !(error instanceof UserFacingError || messageOf(error) === STOPPED);
        if (isBug) console.warn(`[navai] ${definition.name} failed:`, error);
        throw error;
      }),
  };
}

function backendFunction(
  definition: NavaiBackendFunctionDefinition,
  execute?: ExecuteNavaiBackendFunction,
): AppFunction {
  const { name, description = "Runs on the server.", source = "backend" } = definition;
  const ms = (definition.timeoutMs ?? DEFAULT_TIMEOUT_MS) + NETWORK_ALLOWANCE_MS;
  return {
    ...definition,
    description,
    source,
    async execute(payload, { confirm, signal: parent }) {
      if (!execute) throw new Error("No executeBackendFunction was given.");
      const late = new UserFacingError("The server did not answer. The function may have run.");
      const attempt = (approval?: { confirmed: string }) =>
        withDeadline((signal) => execute({ functionName: name, payload, ...approval }, signal), {
          ms,
          parent,
          late,
        }).then(toSendable);

      return attempt().catch(async (error: unknown) => {
        if (!(error instanceof ConfirmationRequired)) throw error;
        await requireApproval(confirm, error.question, parent, error.confirmBy);
        return attempt({ confirmed: error.question }).catch((again: unknown) => {
          throw again instanceof ConfirmationRequired ? new UserFacingError(CHANGED) : again;
        });
      });
    },
  };
}

/** One list of client and server functions. On a shared name the client's wins. */
export function mergeFunctions(sources: FunctionSources) {
  const { clientFunctions = [], backendFunctions = [], user = null } = sources;
  const functions = clientFunctions.filter((each) => mayUse(each, user)).map(localFunction);
  const clientNames = new Set(functions.map(({ name }) => name));
  const backendNames = new Set<string>();
  const warnings: string[] = [];

  for (const definition of backendFunctions) {
    const { name } = definition;
    if (clientNames.has(name)) {
      warnings.push(
        `[navai] Ignored backend function "${name}": name conflicts with a frontend function.`,
      );
    } else if (backendNames.has(name)) {
      warnings.push(`[navai] Ignored duplicated backend function "${name}".`);
    } else {
      backendNames.add(name);
      functions.push(backendFunction(definition, sources.executeBackendFunction));
    }
  }

  for (const { name } of functions) {
    const reason = whyNoAlias(name);
    if (!reason) continue;
    warnings.push(
      `[navai] Function "${name}" is available only via execute_app_function because ${reason}.`,
    );
  }
  return { functions, warnings };
}
