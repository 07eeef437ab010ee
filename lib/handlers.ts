import "server-only";
import { canSignIn, getUser } from "./auth/user";
import { env } from "./env";
import { createNavaiHandlers } from "./navai/server";
import { createRedisLimiter } from "./redis-limiter";
import { toSettings } from "./settings";

// A leading underscore marks a helper, on a file or on a folder. Turbopack applies these
// exclusions only to paths inside `base`.
const modules = import.meta.glob(
  ["**/*.{ts,tsx,js}", "!**/_*", "!**/_*/**", "!**/*.{d,test,spec}.*"],
  { base: "../ai/functions/server" },
);

export const handlers = createNavaiHandlers({
  ...toSettings(env),
  getUser,
  canSignIn,
  limiter: env.REDIS_URL ? createRedisLimiter(env.REDIS_URL) : undefined,
  functionModuleLoaders: Object.fromEntries(
    Object.entries(modules).map(([path, load]) => [path.replace(".", "ai/functions/server"), load]),
  ),
});
