// Follows the routes of a Vercel build. Vercel's own router is not public, so this is a model of
// it, from what the builder's source says of each phase.
import type { Output } from "./output";

type Condition = { key: string; value?: string };
export type Route = {
  handle?: string;
  src: string;
  dest?: string;
  status?: number;
  headers?: Record<string, string>;
  has?: Condition[];
  missing?: Condition[];
  middlewarePath?: string;
  continue?: boolean;
  check?: boolean;
  override?: boolean;
};

type Build = { routes: Route[]; outputAt(path: string): Output | undefined };

/** Added to each answer: the output that gave it, and whether the proxy ran. */
export const [OUTPUT_HEADER, PROXY_HEADER] = ["x-output", "x-proxy-ran"];

/** The phases that a route with `check` tries, when no output has the name that it gives. */
const CHECKS: Record<string, string[]> = {
  filesystem: ["miss", "rewrite"],
  resource: ["miss", "rewrite"],
  miss: ["rewrite"],
};

export async function follow({ routes, outputAt }: Build, request: Request): Promise<Response> {
  const url = new URL(request.url);
  const sent = new Headers(request.headers);
  const headers = new Headers();

  async function serve(path: string) {
    const output = outputAt(path);
    if (output) headers.set(OUTPUT_HEADER, path);
    return output?.(new Request(url, { headers: sent }));
  }

  /** Gives the proxy's answer, unless it lets the request through. */
  async function runProxy(path: string) {
    const answer = await outputAt(path)!(request);
    headers.set(PROXY_HEADER, "1");
    if (!answer.headers.has("x-middleware-next")) return answer;
    for (const [name, value] of answer.headers) {
      const forwarded = /^x-middleware-request-(.+)/.exec(name)?.[1];
      if (forwarded) sent.set(forwarded, value);
      else if (!name.startsWith("x-middleware-")) headers.set(name, value);
    }
  }

  /** Gives an answer, or else the path as the phase leaves it. */
  async function run(phase: string | undefined, path: string): Promise<Response | string> {
    for (const route of routesIn(routes, phase)) {
      const values = match(route, path, sent);
      if (!values) continue;
      const fill = (text: string) => text.replace(/\$(\d|[a-z]+)/gi, (_, key) => values[key] ?? "");
      for (const [name, value] of Object.entries(route.headers ?? {})) {
        headers.set(name, fill(value));
      }
      const stopped = route.middlewarePath && (await runProxy(route.middlewarePath));
      if (stopped) return stopped;
      if (route.status) return new Response(null, { status: route.status });
      if (!route.dest) continue;

      const [dest = "", query] = fill(route.dest).split("?");
      for (const [key, value] of new URLSearchParams(query)) url.searchParams.set(key, value);
      if (route.check) {
        let found: Response | string = (await serve(dest)) ?? dest;
        for (const later of CHECKS[phase ?? ""] ?? []) {
          if (typeof found === "string") found = await run(later, found);
        }
        if (found instanceof Response) return found;
      }
      if (route.continue || route.override) path = dest;
    }
    return path;
  }

  let state = await run(undefined, url.pathname);
  if (typeof state === "string") state = (await serve(state)) ?? state;
  for (const phase of ["filesystem", "miss", "rewrite", "resource"]) {
    if (typeof state === "string") state = await run(phase, state);
  }
  const answer = typeof state === "string" ? new Response(null, { status: 404 }) : state;
  const all = { ...Object.fromEntries(answer.headers), ...Object.fromEntries(headers) };
  return new Response(answer.body, { status: answer.status, headers: all });
}

function routesIn(routes: Route[], phase?: string): Route[] {
  let current: string | undefined;
  return routes.filter(({ handle }) => (current = handle ?? current) === phase && !handle);
}

/** The values that a route captures, if it applies. As on Vercel, case does not count. */
function match({ src, has = [], missing = [] }: Route, path: string, headers: Headers) {
  const exec = (pattern: string, text: string) => new RegExp(`^(?:${pattern})$`, "i").exec(text);
  const meet = ({ key, value = ".*" }: Condition) =>
    headers.has(key) ? exec(value, headers.get(key)!) : null;
  const [found, met] = [exec(src, path), has.map(meet)];
  if (!found || !met.every(Boolean) || missing.some(meet)) return undefined;
  const values: Record<string, string | undefined> = {};
  return Object.assign(values, found, found.groups, ...met.map((each) => each?.groups));
}
