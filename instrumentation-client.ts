// Next.js runs this file in the browser, before the app's own code.
import { noteDeparture } from "./lib/navai/ui";
import { BASE_PATH } from "./lib/pages/address";
import { explainBlockedRequests } from "./lib/security/explain-blocked";

// zod tries `eval` once, which the Content-Security-Policy blocks and Firefox logs as an error.
// This is `z.config({ jitless: true })`, without zod in the first page's script.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });

if (process.env.NODE_ENV === "development") explainBlockedRequests();

/** Next.js calls this for every navigation, such as one by a button's `router.push`. */
export function onRouterTransitionStart(url: string) {
  const bare = (path: string) => path.replace(/\/$/, "");
  const to = bare(new URL(url, location.href).pathname);
  // Next.js gives the address with its base path in some cases, and without it in others.
  if (![to, BASE_PATH + to].includes(bare(location.pathname))) noteDeparture();
}
