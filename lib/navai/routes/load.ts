import { messageOf } from "../errors";
import { faultOf, labelOf } from "./check";
import type { NavaiRoute } from "./types";

export const DEFAULT_ROUTES_FILE = "ai/routes.ts";

const EXPORT_NAMES = ["NAVAI_ROUTE_ITEMS", "NAVAI_ROUTES", "APP_ROUTES", "routes", "default"];
const EXTENSION = /\.([cm]?[jt]s|[jt]sx|json)$/i;

export type LoadNavaiRoutesOptions = {
  defaultRoutes: NavaiRoute[];
  /** Maps a module's path to `() => import(...)`. */
  moduleLoaders?: Record<string, () => Promise<unknown>>;
  /** One of those modules. Beats `env.NAVAI_ROUTES_FILE`. */
  routesFile?: string;
  env?: Record<string, string | undefined>;
};

/** The chosen module's list, or else the default list and a warning that says why. */
export async function loadNavaiRoutes({
  defaultRoutes,
  moduleLoaders = {},
  routesFile,
  env,
}: LoadNavaiRoutesOptions): Promise<{ routes: NavaiRoute[]; warnings: string[] }> {
  const wanted = routesFile?.trim() || env?.NAVAI_ROUTES_FILE?.trim();
  if (!wanted) return { routes: defaultRoutes, warnings: [] };

  const file = findRoutesFile(wanted, Object.keys(moduleLoaders));
  if (!file && findRoutesFile(wanted, [DEFAULT_ROUTES_FILE])) {
    return { routes: defaultRoutes, warnings: [] };
  }
  const { list, warning } = await tryRoutesFile(wanted, file ? moduleLoaders[file] : undefined);
  if (!list) return { routes: defaultRoutes, warnings: [warning] };

  // There is no build to stop at run time, so a faulty entry costs only itself.
  const warnings: string[] = [];
  const routes = list.filter((entry, index): entry is NavaiRoute => {
    const fault = faultOf(entry);
    if (fault) warnings.push(`[navai] Ignored ${labelOf(entry, index)} of "${wanted}": ${fault}`);
    return !fault;
  });
  return { routes, warnings };
}

export async function tryRoutesFile(
  name: string,
  load?: () => unknown,
): Promise<{ list: unknown[]; warning?: never } | { list?: never; warning: string }> {
  const fallBack = (cause: string) => ({
    warning: `[navai] Routes file "${name}" ${cause}. Using the default routes.`,
  });
  if (!load) return fallBack("was not found");
  try {
    const list = listIn(await load());
    return list ? { list } : fallBack(`exports no list as ${EXPORT_NAMES.join(", ")}`);
  } catch (error) {
    return fallBack(`failed to load: ${messageOf(error)}`);
  }
}

/** Picks the file that `wanted` names, with or without src/, an extension or /index. */
export function findRoutesFile(wanted: string, files: string[]): string | undefined {
  const tidy = (path: string) => path.replace(/\\/g, "/").replace(/^(@?\/|\.\.?\/)+|\/$/g, "");
  const outsideSrc = (path: string) => tidy(path).replace(/^src\//, "");
  const bare = (path: string) =>
    outsideSrc(path)
      .replace(EXTENSION, "")
      .replace(/\/index$/, "");
  // A JSON file that is missing must not quietly become the module of the same name.
  const candidates = files.filter((file) => !/\.json$/i.test(wanted) || /\.json$/i.test(file));
  return [tidy, outsideSrc, bare]
    .map((spell) => candidates.find((file) => spell(file) === spell(wanted)))
    .find(Boolean);
}

/** The list in a module, in parsed JSON, or in a JSON file's text or bytes. */
export function listIn(source: unknown): unknown[] | undefined {
  if (Array.isArray(source)) return source;
  if (ArrayBuffer.isView(source)) return listIn(decodeText(source as Uint8Array));
  if (typeof source === "string") return listIn(parseJson(source));
  const exported = Object(source) as Record<string, unknown>;
  const named = EXPORT_NAMES.map((name) => exported[name]).find(Array.isArray);
  return named ?? (exported.default ? listIn(exported.default) : undefined);
}

// Each matches strings first, so that "https://" or ",]" inside one is left alone.
const STRING_OR_COMMENT = /("(?:\\.|[^"\\])*")|\/\/[^\r\n]*|\/\*[^]*?\*\//g;
const STRING_OR_TRAILING_COMMA = /("(?:\\.|[^"\\])*")|,(?=\s*[\]}])/g;

/** JSON as people write it, with comments and trailing commas. */
function parseJson(text: string): unknown {
  // Spaces take their place, so that an error's position is still that in the file.
  const blank = (match: string, string?: string) => string ?? match.replace(/./g, " ");
  return JSON.parse(
    text
      .replace(/^\uFEFF/, "")
      .replace(STRING_OR_COMMENT, blank)
      .replace(STRING_OR_TRAILING_COMMA, blank),
  );
}

function decodeText(bytes: Uint8Array): string {
  // JSON starts with an ASCII character, so a zero byte gives UTF-16 away even with no BOM.
  const [first, second] = bytes;
  const bigEndian = first === 0xfe || first === 0;
  const encoding = bigEndian ? "utf-16be" : first === 0xff || second === 0 ? "utf-16le" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error("it is neither UTF-8 nor UTF-16. Save it as UTF-8");
  }
}
