// Next.js runs this file in the browser, before the app's own code.
import { explainBlockedRequests } from "./lib/security/explain-blocked";
import * as departures from "./lib/voice/departures";

// zod tries `eval` once, which the Content-Security-Policy blocks and Firefox logs as an error.
// This is `z.config({ jitless: true })`, without zod in the first page's script.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });

if (process.env.NODE_ENV === "development") explainBlockedRequests();

// Were it only re-exported, the bundler would skip this file and all the above.
export const onRouterTransitionStart = (url: string) => departures.onRouterTransitionStart(url);
