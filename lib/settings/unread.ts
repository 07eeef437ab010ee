// With its extension, since the package's `doctor` imports it in plain Node.
import { detectTypo } from "next/dist/lib/detect-typo.js";
import type { Variables } from "./fields";

/** A warning for each variable that looks like one of `settings`, but is none. */
export function unreadVariables(source: Variables, looksOurs: RegExp, settings: string[]) {
  return Object.keys(source)
    .filter((name) => source[name] && looksOurs.test(name) && !settings.includes(name))
    .map(
      (name) =>
        `${name} is not a setting, so it is ignored. The nearest is ${nearest(name, settings)}.`,
    );
}

function nearest(typed: string, settings: string[]) {
  // Providers' consoles say "client ID", and the extra word would outweigh the provider's name.
  const name = typed
    .toUpperCase()
    .replace("_CLIENT_ID", "_ID")
    .replace(/_CLIENT_SECRET$/, "_SECRET");
  return settings.includes(name) ? name : detectTypo(name, settings, Infinity);
}
