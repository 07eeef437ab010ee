import { mayUse } from "../access";
import { gateFor } from "./access";
import { problemIn } from "./fill";
import {
  decodeSegment,
  fragmentOf,
  isCatchAll,
  isOutside,
  loosenessOf,
  paramIn,
  paramsOf,
  segmentsOf,
  suffixOf,
} from "./paths";
import type { NavaiRoute } from "./types";

const isText = (value: unknown): value is string => typeof value === "string" && !!value.trim();
const isTextList = (value: unknown) => Array.isArray(value) && value.every(isText);

/** Gives the list back, or throws one error that names each faulty entry and the cause. */
export function checkRoutes(list: readonly unknown[], source = "the route list"): NavaiRoute[] {
  const firstAt = new Map<string, number>();
  const problems = [...list].flatMap((entry, index) => {
    const fault = faultOf(entry);
    if (fault) return `${labelOf(entry, index)}: ${fault}`;
    const shape = shapeOf((entry as NavaiRoute).path);
    const first = firstAt.get(shape);
    if (first === undefined) firstAt.set(shape, index);
    else return `${labelOf(entry, index)}: duplicate path, used by ${labelOf(list[first], first)}.`;
    return [];
  });
  if (!problems.length) problems.push(...emptyGuards(list as NavaiRoute[]));
  if (problems.length) throw new Error(`[navai] Correct ${source}:\n  ${problems.join("\n  ")}`);
  return list as NavaiRoute[];
}

/** A guard on /help#staff would look like a lock on a page that anyone can load. */
function emptyGuards(routes: NavaiRoute[]): string[] {
  const isOpen = gateFor(null, routes);
  return routes.flatMap((route, index) => {
    const { path } = route;
    if (isOutside(path) || !fragmentOf(path) || mayUse(route, null)) return [];
    if (!isOpen(path)) return [];
    return `${labelOf(route, index)}: a #fragment never reaches the server, so it cannot be guarded. Guard the page itself.`;
  });
}

/** Warns of each name or synonym that several routes claim. */
export function findSharedNames(routes: NavaiRoute[]): string[] {
  const owners = new Map<string, Set<string>>();
  for (const { name, synonyms = [], path } of routes) {
    for (const label of [name, ...synonyms].map(fold)) {
      owners.set(label, (owners.get(label) ?? new Set<string>()).add(path));
    }
  }
  return [...owners]
    .filter(([, paths]) => paths.size > 1)
    .map(([label, paths]) => `[navai] "${label}" is shared by ${[...paths].join(" and ")}.`);
}

export function labelOf(entry: unknown, index: number): string {
  const { name, path } = Object(entry) as Record<string, unknown>;
  const known = [name, path].filter(isText).map((text) => JSON.stringify(text));
  return `entry ${index + 1}${known.length ? ` (${known.join(", ")})` : ""}`;
}

export function faultOf(entry: unknown): string | undefined {
  if (typeof entry !== "object" || !entry) return "it must be { name, path, description }.";
  const fields = entry as Record<string, unknown>;
  const { name, title, path, description, synonyms, examples, roles } = fields;

  if (!isText(name)) return "the name is empty or not text.";
  if (title !== undefined && !isText(title)) return "the title is empty or not text.";
  if (!isText(path)) return "the path is empty or not text.";
  if (typeof description !== "string") return "the description is missing or not text.";
  if (synonyms !== undefined && !isTextList(synonyms)) {
    return "synonyms must be a list of names, none of them empty.";
  }
  if (examples !== undefined && !isTextList(examples)) {
    return "examples must be a list of things that visitors might say, none of them empty.";
  }
  if (roles !== undefined && !(isTextList(roles) && roles.length)) {
    return 'roles must be a list of one or more roles, such as ["admin"].';
  }
  if (roles?.some((role) => role !== role.trim())) return "a role has spaces around it.";
  const flag = ["signIn", "menu"].find((key) => key in fields && !isFlag(fields[key]));
  if (flag) return `${flag} must be true or false.`;
  // Other fields are the owner's business, but a misspelt guard would leave the page open.
  const typo = Object.keys(fields).find(
    (key) => /^(roles?|sign(ed)?[-_]?in)$/i.test(key.trim()) && key !== "roles" && key !== "signIn",
  );
  if (typo) return `"${typo}" guards nothing. Write roles or signIn.`;
  const route = entry as NavaiRoute;
  return pathFault(path) ?? paramsFault(route) ?? defaultsFault(route);
}

const isFlag = (value: unknown) => value === undefined || typeof value === "boolean";

function pathFault(path: string): string | undefined {
  if (isOutside(path)) return outsideFault(path);
  if (/^\s*([a-z][\w+.-]*:|[/\\]{2})/i.test(path)) {
    return "an outside URL must start with https://.";
  }
  if (!path.startsWith("/")) return 'the path must start with a slash ("/").';
  if (/[\\\p{Cc}]|\s$/u.test(path)) {
    return "the path holds a backslash, a control character or a trailing space.";
  }
  const segments = segmentsOf(path);
  if (/^[^?#]*\/\//.test(path) || segments.some((part) => /^\.\.?$/.test(decodeSegment(part)))) {
    return 'the path holds an empty, "." or ".." segment.';
  }
  const odd = segments.find((part) => /^:|[[\]]/.test(part) && !paramIn(part));
  if (odd) {
    return `"${odd}" is not a parameter. Write a whole segment as [id], :id, [...rest] or [[...rest]].`;
  }
  if (segments.slice(0, -1).some(isCatchAll)) return "a catch-all must be the last segment.";
}

function outsideFault(address: string): string | undefined {
  // Sign-in details before an "@" would also disguise which site the link opens.
  if (!/^https:\/\/[^\s\\/?#@]+([/?#][^\s\\]*)?$/i.test(address)) {
    return "an outside URL needs a host, and can hold no space, backslash or password.";
  }
  if (segmentsOf(address).some(paramIn)) return "an outside URL cannot have parameters.";
}

function paramsFault({ path, params }: NavaiRoute): string | undefined {
  const names = paramsOf(path);
  if (new Set(names).size < names.length) return "the path uses a parameter's name twice.";
  for (const [name, schema] of Object.entries(params ?? {})) {
    if (!names.includes(name)) return `params has "${name}", but the path has no [${name}].`;
    if (!("~standard" in Object(schema))) return `params.${name} must be a zod schema.`;
  }
}

function defaultsFault(route: NavaiRoute): string | undefined {
  for (const [name, value] of Object.entries(route.defaults ?? {})) {
    const segment = segmentsOf(route.path).find((part) => paramIn(part) === name);
    if (!segment) return `defaults has "${name}", but the path has no [${name}].`;
    const problem = isText(value) ? problemIn(segment, value, route) : "It must be text";
    if (problem) return `defaults.${name} is refused: ${problem}.`;
  }
}

/** Equal for paths that are the same page, such as /orders/[id] and /orders/:number/. */
function shapeOf(path: string): string {
  const segments = segmentsOf(path).map((part) =>
    paramIn(part) ? `[${loosenessOf([part])}]` : decodeSegment(part),
  );
  return `${isOutside(path) ? "" : "/"}${segments.join("/")}${suffixOf(path)}`.normalize();
}

const fold = (label: string) =>
  label
    .normalize("NFD")
    .replace(/([a-z])[\u0300-\u036f]+/gi, "$1")
    .normalize()
    .toLowerCase()
    .replace(/[\s-]+/g, " ")
    .trim();
