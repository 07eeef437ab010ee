import { messageOf } from "../errors";

const CHECK_MS = 3000;

/** Where bundlers put the scripts that they name by their content. */
const BUILT_SCRIPTS = /[^\s"'(]*\/(?:static|assets)\/[^\s"')]+\.m?js\b[^\s"')]*/g;

export const scriptsIn = (failure: unknown) => messageOf(failure).match(BUILT_SCRIPTS) ?? [];

/**
 * Whether something failed to load because the site was deployed anew, so that this page's scripts
 * are gone. A browser does not say why a script failed, so the server is asked again.
 */
export async function isOutdated(failure: unknown): Promise<boolean> {
  const named = scriptsIn(failure);
  const scripts = named.length ? named : [...document.scripts].flatMap(({ src }) => scriptsIn(src));
  const signal = AbortSignal.timeout(CHECK_MS);
  const isGone = (script: string) =>
    fetch(script, { method: "HEAD", cache: "no-store", signal }).then(
      ({ status }) => status === 404,
      () => false,
    );
  return (await Promise.all(scripts.map(isGone))).includes(true);
}
