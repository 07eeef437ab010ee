/** A listed address on another site. It is only ever a link: no page, guard or parameter. */
export const isOutside = (path: string) => /^https:\/\//i.test(path);

/** A path on this site, as opposed to another site, a relative path or a bare "#section". */
export const isLocal = (path: string) => /^\/(?![/\\])/.test(path);

export const segmentsOf = (path: string) =>
  path
    .replace(/[?#].*/, "")
    .split("/")
    .filter(Boolean);

/** The `?query#fragment` that ends an address, or "". */
export const suffixOf = (path: string) => /[?#].*/.exec(path)?.[0] ?? "";

/** The query's decoded pairs. React Native's URLSearchParams is incomplete. */
export function queryOf(path: string): [key: string, value: string][] {
  const pairs = suffixOf(path).replace(/#.*/, "").slice(1).replace(/\+/g, " ").split("&");
  return pairs.filter(Boolean).map((pair) => {
    const [key = "", ...value] = pair.split("=");
    return [decodeSegment(key), decodeSegment(value.join("="))];
  });
}

export const fragmentOf = (path: string) => decodeSegment(/#(.*)/.exec(path)?.[1] ?? "");

/** "id" for the segments `[id]`, `:id`, `[...id]` and `[[...id]]`. */
export const paramIn = (segment: string) =>
  /^(?::([\w-]+)|\[(?:\.{3})?([\w-]+)\]|\[\[\.{3}([\w-]+)\]\])$/
    .exec(segment)
    ?.slice(1)
    .find(Boolean);

/** True for `[...rest]` and `[[...rest]]`, whose value is one text such as "guides/install". */
export const isCatchAll = (segment: string) => /^\[\[?\.{3}/.test(segment);

export const isOptional = (segment: string) => segment.startsWith("[[...");

export const paramsOf = (path: string): string[] =>
  isOutside(path) ? [] : segmentsOf(path).flatMap((segment) => paramIn(segment) ?? []);

/** The parameter that tells one of a route's pages from its siblings, or "". */
export const lastParamOf = (path: string) => paramsOf(path).pop() ?? "";

export function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** Sorts as Next.js prefers: segment by segment, a literal, then `[a]`, `[...a]` and `[[...a]]`. */
export const loosenessOf = (pattern: string[]) =>
  pattern.map((part) => (isOptional(part) ? 3 : isCatchAll(part) ? 2 : +!!paramIn(part))).join("");
