import { onAbort, withDeadline } from "../abort";
import { UserFacingError } from "../functions/errors";
import type { Departure } from "../functions/types";
import { decodeSegment, segmentsOf } from "../routes/paths";
import { onPageChange, page } from "./page";
import { REPLIES } from "./replies";
import type { Turns } from "./turns";

const PAGE_WAIT_MS = 15_000;
/** A link or a step in the history may turn out to lead nowhere. */
const UNKNOWN_PAGE_WAIT_MS = 3000;

/** A router may add a trailing slash, encode the path, or put a language before it. */
function isAt(open: string, path: string): boolean {
  const spell = (address: string) => segmentsOf(address).map(decodeSegment).join("/");
  const withoutLanguage = open.replace(/^\/[a-z]{2}(-[a-z]+)?(?=\/|$)/i, "");
  return spell(open) === spell(path) || spell(withoutLanguage) === spell(path);
}

/**
 * Starts a navigation and watches for its page. `landed` gives the path of another page that came
 * in its place, as by a redirect, and rejects if none comes.
 */
export function openPage({ go, path }: Departure, turns: Turns) {
  const from = page.get().path;
  const isLocal = path === undefined || /^\/(?![/\\])/.test(path);
  // The page that this one replaces may yet arrive first.
  const earlier = turns.opening()?.path;
  const opening = turns.expect(isLocal ? path : undefined);
  const waiting = new AbortController();
  void opening.arrived.then(() => waiting.abort());
  const open = () => page.get().path ?? "";
  const isThere = () => (path === undefined ? open() !== from : isAt(open(), path));
  const isElsewhere = () => open() !== from && !(earlier && isAt(open(), earlier));

  async function follow(signal: AbortSignal) {
    await go();
    // With no `pathname`, or for another site or a bare #section, only `go` can tell.
    if (from === null || !isLocal) return undefined;
    await new Promise<void>((resolve) => {
      const check = () => (isThere() || isElsewhere()) && resolve();
      onPageChange(check, signal);
      onAbort(signal, resolve);
      check();
    });
    return isThere() ? undefined : open();
  }

  const landed = withDeadline(follow, {
    ms: path === undefined ? UNKNOWN_PAGE_WAIT_MS : PAGE_WAIT_MS,
    parent: waiting.signal,
    late: new UserFacingError(REPLIES.notOpened),
  });
  landed.then(
    (other) => opening.settle(other === undefined ? "arrived" : "elsewhere"),
    () => opening.settle("failed"),
  );
  return { opening, landed };
}
