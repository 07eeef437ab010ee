import type { NavaiUser } from "../access";
import { NavaiError } from "../errors";
import { invalid, readJson } from "./body";
import { callerOf } from "./caller";
import { chooseKey, clientSecretRequest, createRealtimeClientSecret } from "./client-secret";
import { endpoint } from "./endpoint";
import { createFunctionHandlers, type FunctionModules } from "./functions";
import { createMemoryLimiter, type Limiter } from "./limiter";
import { allowance, spend } from "./limits";
import { DEFAULTS, type NavaiServerSettings } from "./settings";

export type NavaiHandlerOptions = NavaiServerSettings &
  FunctionModules & {
    /** Who sent the request, by cookie, bearer token or anything else. Default: a guest. */
    getUser?: (request: Request) => NavaiUser | null | Promise<NavaiUser | null>;
    /** Whether the app has a way to sign in. Default: whether it has `getUser`. */
    canSignIn?: boolean;
    /** Default: counts in this process's memory. */
    limiter?: Limiter;
  };

export type NavaiStatus = {
  user: NavaiUser | null;
  realtime: "available" | "no-key" | "sign-in";
  canSignIn: boolean;
};

/** Four `Request → Response` functions. Each also answers its own OPTIONS preflight. */
export function createNavaiHandlers(options: NavaiHandlerOptions = {}) {
  const { limiter = createMemoryLimiter(), canSignIn = !!options.getUser } = options;
  const getUser = async (request: Request) => (await options.getUser?.(request)) ?? null;
  const functions = createFunctionHandlers({ ...options, getUser, limiter });
  const models = [options.defaultModel || DEFAULTS.model, ...(options.allowedModels ?? [])];

  async function status(request: Request) {
    const user = await getUser(request);
    const access = user || options.allowGuests ? "available" : "sign-in";
    const realtime = options.openaiApiKey ? access : "no-key";
    return Response.json({ user, realtime, canSignIn } satisfies NavaiStatus);
  }

  async function clientSecret(request: Request) {
    const asked = await readJson(request, clientSecretRequest);
    const key = chooseKey(options, asked);
    const user = await getUser(request);
    if (!user && !options.allowGuests) throw new NavaiError("sign_in_required");
    if (asked.model && !models.includes(asked.model)) {
      throw invalid(`model: Expected one of ${models.join(", ")}`);
    }

    const caller = await callerOf(request, user, options.trustedProxies);
    const daily = [allowance(options, "sessionsPerDay", caller)];
    // The total guards the owner's credit, which a caller's own key does not touch.
    if (key === options.openaiApiKey?.trim()) {
      daily.push(allowance(options, "totalSessionsPerDay", "all"));
    }
    const refusal = await spend(limiter, [
      allowance(options, "sessionsPerMinute", caller),
      ...daily,
    ]);
    if (refusal) return refusal;

    try {
      const secret = await createRealtimeClientSecret(options, asked, { safetyIdentifier: caller });
      return Response.json(secret);
    } catch (error) {
      // An outage at OpenAI must not use up the day. If the limiter is down too, the use stands.
      await limiter.giveBack(daily).catch(() => {});
      throw error;
    }
  }

  return {
    /** GET /navai/status */
    status: endpoint("GET", options, status),
    /** POST /navai/realtime/client-secret */
    clientSecret: endpoint("POST", options, clientSecret),
    /** GET /navai/functions */
    listFunctions: endpoint("GET", options, functions.list),
    /** POST /navai/functions/execute */
    executeFunction: endpoint("POST", options, functions.execute),
  };
}
