import { isLocal, isOutside, routeAt, type NavaiRoute } from "@/lib/navai/pages";
import { REPLIES, UserFacingError } from "@/lib/navai/ui";
import { publicPath } from "@/lib/pages/address";
import { routerShows } from "./router-view";

const POLL_MS = 25;
/** Longer than the session waits for a page. */
const MAX_POLL_MS = 20_000;

/** Ends the watch on the last navigation, which the next one replaces. */
let watching: AbortController | undefined;

/** Goes to `path`, if there is one, and resolves when React has drawn and run its effects. */
type Draw = (path?: string) => Promise<void>;

/** Resolves when the page is there. Rejects if it is not found, or sends the visitor back. */
export async function openPage(path: string, routes: NavaiRoute[], draw: Draw) {
  // A new tab needs a click, so the dock shows a link.
  if (isOutside(path) && routeAt(path, routes)) return;
  // A function may also go to another site, or to a bare "#section".
  if (!isLocal(path)) return void draw(path);

  watching?.abort();
  const watch = (watching = new AbortController());
  const from = location.pathname;
  const { pathname } = new URL(publicPath(path), location.href);

  async function arrive() {
    await draw(path);
    await waitForPage(draw);
    const wasSentBack = location.pathname === from && from !== pathname;
    if (wasSentBack) throw new UserFacingError(REPLIES.notOpened);
  }

  await Promise.race([catchNotFound(pathname, watch.signal), arrive()]).finally(() =>
    watch.abort(),
  );
}

/** Resolves once no `loading.tsx` stands in for the open page. Rejects if it is not found. */
export async function waitForPage(draw: Draw) {
  const signal = AbortSignal.timeout(MAX_POLL_MS);
  while (routerShows() === "loading" && !signal.aborted) {
    await pause(POLL_MS);
    // The page lends its actions, and the session learns its path, in effects.
    if (routerShows() !== "loading") await draw();
  }
  if (routerShows() === "not found") throw new UserFacingError(REPLIES.notFound);
}

/**
 * The router answers a 404 status with a full page load, which would end the call. So its request
 * for this page is watched, and that answer is kept from it and the navigation called off.
 */
function catchNotFound(pathname: string, signal: AbortSignal): Promise<never> {
  return new Promise((_, reject) => {
    const original = window.fetch;
    const watched: typeof fetch = async (input, init) => {
      const response = await original(input, init);
      if (response.status !== 404 || signal.aborted) return response;
      const headers = new Headers(init?.headers);
      const isNavigation = headers.has("rsc") && !headers.has("next-router-prefetch");
      if (!isNavigation || new URL(`${input}`, location.href).pathname !== pathname)
        return response;
      // Next.js takes this for a navigation of its own, and drops the one that waits.
      history.replaceState(null, "", location.href);
      reject(new UserFacingError(REPLIES.notFound));
      return new Promise(() => {});
    };
    window.fetch = watched;
    signal.addEventListener("abort", () => window.fetch === watched && (window.fetch = original));
  });
}

const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
