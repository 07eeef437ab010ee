import "server-only";
import { canSignIn, getUser } from "../auth/user";
import { env } from "../env";
import { createNavaiHandlers, type NavaiFunctionModuleLoaders } from "../navai/server";
import { createRedisLimiter } from "../security/redis-limiter";
import { routes } from "../routes";
import { toSettings } from "../settings";

// A leading underscore marks a helper, on a file or on a folder. Turbopack applies these
// exclusions only to paths inside `base`.
const functions = import.meta.glob(
  ["**/*.{ts,tsx,js}", "!**/_*", "!**/_*/**", "!**/*.{d,test,spec}.*"],
  { base: "../../ai/functions/server" },
);

const lookups = import.meta.glob(
  ["**/*.{ts,tsx,js}", "!**/_*", "!**/_*/**", "!**/*.{d,test,spec}.*"],
  { base: "../../ai/lookups" },
);

const inFolder = (folder: string, loaders: NavaiFunctionModuleLoaders) =>
  Object.fromEntries(
    Object.entries(loaders).map(([path, load]) => [path.replace(".", folder), load]),
  );

export const handlers = createNavaiHandlers({
  ...toSettings(env),
  getUser,
  canSignIn,
  limiter: env.REDIS_URL ? createRedisLimiter(env.REDIS_URL) : undefined,
  functionModuleLoaders: inFolder("ai/functions/server", functions),
  lookupModuleLoaders: inFolder("ai/lookups", lookups),
  routes,
});
