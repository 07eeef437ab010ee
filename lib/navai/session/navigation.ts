import { after, withDeadline } from "../abort";
import { UserFacingError } from "../functions/errors";
import type { Departure } from "../functions/types";
import { decodeSegment, isLocal, segmentsOf } from "../routes/paths";
import { onPageChange, page } from "./page";
import { REPLIES } from "./replies";
import type { Turns } from "./turns";

const PAGE_WAIT_MS = 15_000;
/** A link or a step in the history may turn out to lead nowhere. */
const NO_PAGE_MS = 3000;

const spell = (path: string) => segmentsOf(path).map(decodeSegment).join("/");
const LANGUAGE = /^\/[a-z]{2}(-[a-z]+)?(?=\/|$)/i;

/**
 * Starts a navigation and watches for its page. `landed` gives the path of another page that came
 * in its place, as by a redirect, and rejects if none comes. `whenLoaded` waits for its content.
 */
export function openPage({ go, path }: Departure, turns: Turns, whenLoaded?: () => unknown) {
  const from = page.get().path;
  const isOnSite = path === undefined || isLocal(path);
  // The page that this one replaces may yet arrive first.
  const earlier = turns.opening()?.path;
  const opening = turns.expect(isOnSite ? path : undefined);
  const waiting = new AbortController();
  void opening.arrived.then(() => waiting.abort());
  const open = () => page.get().path ?? "";
  const hasMoved = () => open() !== from;
  // A router may add a trailing slash, encode the path, or put a language before it.
  const isAt = (wanted: string) =>
    spell(open()) === spell(wanted) ||
    (hasMoved() && spell(open().replace(LANGUAGE, "")) === spell(wanted));
  const isThere = () => (path === undefined ? hasMoved() : isAt(path));
  const isElsewhere = () => hasMoved() && !(earlier && isAt(earlier));

  const late = new UserFacingError(REPLIES.notOpened);

  async function follow(signal: AbortSignal) {
    await go();
    // With no `pathname`, or for another site or a bare #section, only `go` can tell.
    if (from === null || !isOnSite) return undefined;
    await new Promise<void>((resolve, reject) => {
      const check = () => (isThere() || isElsewhere()) && resolve();
      onPageChange(check, signal);
      if (path === undefined) after(NO_PAGE_MS, signal, () => reject(late));
      check();
    });
    if (path === undefined) await whenLoaded?.();
    return isThere() ? undefined : open();
  }

  const landed = withDeadline(follow, { ms: PAGE_WAIT_MS, parent: waiting.signal, late });
  landed.then(
    (other) => opening.settle(other === undefined ? "arrived" : "elsewhere"),
    () => opening.settle("failed"),
  );
  return { opening, landed };
}
