import { z } from "zod";
import { mayUse, type NavaiUser } from "../access";
import { ConfirmationRequired, UserFacingError } from "../functions/errors";
import { loadNavaiFunctions } from "../functions/load";
import { runFunction } from "../functions/run";
import type { NavaiFunctionDefinition, NavaiFunctionModuleLoaders } from "../functions/types";
import type { NavaiRoute } from "../routes/types";
import { describeIssues } from "../schema";
import { FIND_RECORDS } from "../understanding/records/types";
import { invalid, readJson } from "./body";
import { callerOf } from "./caller";
import { refuse } from "./endpoint";
import type { Limiter } from "./limiter";
import { allowance, spend } from "./limits";
import { loadLookups, lookupsFor } from "./lookups";
import { findRecords, recordRequest } from "./records";
import type { NavaiServerSettings } from "./settings";

export type FunctionModules = {
  functionModuleLoaders?: NavaiFunctionModuleLoaders;
  /** Modules that export a `defineLookup`. They need `routes`, whose guards they share. */
  lookupModuleLoaders?: NavaiFunctionModuleLoaders;
  routes?: NavaiRoute[];
};

type Options = NavaiServerSettings &
  FunctionModules & {
    getUser(request: Request): Promise<NavaiUser | null>;
    limiter: Limiter;
  };

const executeRequest = z.object({
  function_name: z.string().trim().min(1).max(200),
  payload: z.record(z.string(), z.unknown()).nullish(),
  confirmed: z.string().nullish(),
});

export function createFunctionHandlers(options: Options) {
  const { getUser, limiter, allowGuests } = options;
  let loading: ReturnType<typeof load> | undefined;
  const registry = () => (loading ??= load(options));

  const mayCall = (definition: NavaiFunctionDefinition, user: NavaiUser | null) =>
    mayUse({ roles: definition.roles, signIn: !definition.public && !allowGuests }, user);

  async function list(request: Request) {
    const [user, { ordered, lookups, warnings }] = await Promise.all([
      getUser(request),
      registry(),
    ]);
    const items = ordered
      .filter((definition) => mayCall(definition, user))
      .map(({ name, description, source, parameters, phrases, timeoutMs, readOnly, question }) => {
        const confirms = question && true;
        return { name, description, source, parameters, phrases, timeoutMs, readOnly, confirms };
      });
    const listed = lookupsFor(user, lookups, options).map(({ route, timeoutMs }) => ({
      route,
      timeoutMs,
    }));
    return Response.json({ items, warnings, ...(listed.length > 0 && { lookups: listed }) });
  }

  async function count(request: Request, user: NavaiUser | null) {
    const caller = await callerOf(request, user, options.trustedProxies);
    return spend(limiter, [allowance(options, "functionCallsPerMinute", caller)]);
  }

  async function search(request: Request, payload: unknown) {
    const parsed = recordRequest.safeParse(payload);
    if (!parsed.success) throw invalid(describeIssues(parsed.error.issues));
    const { query, routes, params } = parsed.data;
    const [user, { lookups }] = await Promise.all([getUser(request), registry()]);
    const asked = lookupsFor(user, lookups, options).filter(({ route }) => routes.includes(route));
    if (!asked.length) return refuse(user ? "forbidden" : "sign_in_required");

    const refusal = await count(request, user);
    if (refusal) return refusal;
    const result = await findRecords(asked, query, {
      user,
      params,
      request,
      signal: request.signal,
    });
    return Response.json({ ok: true, function_name: FIND_RECORDS, result });
  }

  async function execute(request: Request) {
    const { function_name: name, payload, confirmed } = await readJson(request, executeRequest);
    if (name === FIND_RECORDS) return search(request, payload);
    const [user, { byName, ordered }] = await Promise.all([getUser(request), registry()]);
    const definition = byName.get(name.toLowerCase());
    if (!definition) {
      const available = ordered.filter((each) => mayCall(each, user)).map((each) => each.name);
      return refuse("unknown_function", { function_name: name, available_functions: available });
    }
    const { name: function_name, source } = definition;
    if (!mayCall(definition, user)) {
      return refuse(user ? "forbidden" : "sign_in_required", { function_name });
    }

    const refusal = await count(request, user);
    if (refusal) return refusal;

    try {
      const result = await runFunction(definition, payload ?? {}, {
        user,
        request,
        signal: request.signal,
        // Compared in full, so that a yes to an older question (another total, say) runs nothing.
        confirm(question) {
          if (confirmed !== question) throw new ConfirmationRequired(question);
          return true;
        },
      });
      return Response.json({ ok: true, function_name, source, result });
    } catch (error) {
      if (error instanceof ConfirmationRequired) {
        const asked = { question: error.question, confirm_by: definition.confirmBy };
        return refuse("confirmation_required", { function_name, ...asked });
      }
      if (error instanceof UserFacingError) {
        const fields = { function_name, details: error.message };
        return refuse("function_failed", fields, { status: 400 });
      }
      if (!request.signal.aborted) console.error(`[navai] ${function_name} failed:`, error);
      return refuse("function_failed", { function_name });
    }
  }

  return { list, execute };
}

async function load({ functionModuleLoaders, lookupModuleLoaders, routes }: FunctionModules) {
  const [registry, { lookups, warnings: ofLookups }] = await Promise.all([
    loadNavaiFunctions(functionModuleLoaders),
    loadLookups(lookupModuleLoaders, routes),
  ]);
  const all = [...registry.warnings, ...ofLookups];
  for (const warning of all) console.warn(warning);
  // Why a module failed is an exception's text, which stays on the server like any other.
  const warnings = all.map((warning) =>
    warning.replace(/^(\[navai\] Failed to load .*?): .*/s, "$1: see the server's log."),
  );
  return { ...registry, lookups, warnings };
}
