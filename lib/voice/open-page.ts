import { REPLIES, UserFacingError } from "@/lib/navai";
import { isOutside, routeAt } from "@/lib/navai/pages";
import { publicPath } from "@/lib/pages/address";
import { routes } from "@/lib/routes";

/** After this the page opens unchecked, and the answer still decides the reply. */
const HOLD_MS = 1500;
const TIMEOUT_MS = 10_000;

/** How Next.js reports `notFound()` in a page that had begun to stream with status 200. */
const LATE_NOT_FOUND = String.raw`\"digest\":\"NEXT_HTTP_ERROR_FALLBACK;404\"`;

/**
 * Opens a page, and rejects if it is not found. The router reports no such thing, and answers a
 * cached 404 with a full page load that would end the call, so the server is asked as well.
 */
export async function openPage(path: string, push: (path: string) => void): Promise<void> {
  const listed = routeAt(path, routes);
  // A new tab needs a click, so the dock shows a link.
  if (listed && isOutside(path)) return;
  // A function may also go to another site, or to a bare "#section".
  if (!/^\/(?![/\\])/.test(path)) return push(path);

  const answer = fetch(publicPath(path), { signal: AbortSignal.timeout(TIMEOUT_MS) }).catch(
    () => undefined,
  );
  // A page that is listed as it stands is all but sure to be there, and waits for nothing.
  const isSure = listed && !Object.keys(listed.params).length;
  const early = isSure ? undefined : await Promise.race([answer, pause(HOLD_MS)]);
  if (early?.status !== 404) push(path);

  if (await isNotFound(await answer)) throw new UserFacingError(REPLIES.notFound);
}

async function isNotFound(response: Response | undefined): Promise<boolean> {
  if (response?.ok && response.headers.get("content-type")?.startsWith("text/html")) {
    return (await response.text().catch(() => "")).includes(LATE_NOT_FOUND);
  }
  void response?.body?.cancel().catch(() => {});
  return response?.status === 404;
}

const pause = (ms: number) => new Promise<undefined>((resolve) => setTimeout(resolve, ms));
