import { env } from "@/lib/env";
import { endpoint, readText } from "@/lib/navai/server";
import { publicPath } from "@/lib/pages/address";
import { toSettings } from "@/lib/settings";

/** A handler for a form that only this site may post. `act` gives the path or URL to go on to. */
export function formHandler(act: (fields: URLSearchParams, request: Request) => Promise<string>) {
  const { trustedProxies } = toSettings(env);
  return endpoint("POST", { trustedProxies }, async (request) => {
    const next = await act(new URLSearchParams(await readText(request)), request);
    const location = next.startsWith("/") ? publicPath(next) : next;
    return new Response(null, { status: 303, headers: { Location: location } });
  });
}

/** `target` if it is a path on this site, so that a link to sign in cannot lead elsewhere. */
export function localPath(target: unknown): string {
  const site = "http://site.invalid";
  if (typeof target !== "string" || !URL.canParse(target, site)) return "/";
  const { origin, pathname, search } = new URL(target, site);
  return origin === site && !pathname.startsWith("//") ? pathname + search : "/";
}
