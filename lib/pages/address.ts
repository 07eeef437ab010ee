// Paths are written without `basePath` and `trailingSlash` everywhere, as <Link> takes them.

// Next.js writes the two settings in place of these, on the server and in the browser.
export const BASE_PATH = process.env.__NEXT_ROUTER_BASEPATH ?? "";
const TRAILING_SLASH = Boolean(process.env.__NEXT_TRAILING_SLASH);

/** Where next.config.ts sends a listed path that has no page file. */
export const STARTER_PATH = "/navai/starter";

/** proxy.ts sets this on a request whose parameter fails its schema. */
export const REFUSED_HEADER = "x-navai-refused";

/** A path as the server answers to it, for `fetch`, a form or a file in public/. */
export function publicPath(path: string): string {
  const [, pathname = "", suffix = ""] = /^([^?#]*)(.*)/.exec(path) ?? [];
  const bare = BASE_PATH + pathname.replace(/\/$/, "");
  const isFile = /\.\w+$/.test(bare);
  return (!bare || (TRAILING_SLASH && !isFile) ? `${bare}/` : bare) + suffix;
}

/** The listed path behind a pathname. While it is prerendered, a starter page sees its own. */
export const listedPath = (pathname: string) =>
  pathname.replace(new RegExp(`^${STARTER_PATH}/\\w+|/$`, "g"), "") || "/";
