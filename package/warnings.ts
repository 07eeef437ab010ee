// What `doctor` notes in an app that installed the package.
import { existsSync } from "node:fs";
import path from "node:path";
import { findSharedNames, type NavaiRoute } from "@/lib/navai/pages";
import { findFiles } from "@/lib/pages/page-files";
import { unlistedPages } from "@/lib/pages/warnings";
import type { Variables } from "@/lib/settings/fields";
import { loadEnvFiles } from "@/lib/settings/next-env";
import { unreadVariables } from "@/lib/settings/unread";
import { voiceSchema } from "@/lib/settings/voice";
import { read } from "./init/files";
import { proxyNotes } from "./init/notes";
import { findProject } from "./init/project";
import { draftRoutes } from "./init/routes/draft";
import { readListed } from "./init/routes/listed";
import { findPages } from "./init/routes/pages";
import { nameOf, nodesIn, parseCode } from "./init/syntax";
import { parseVoiceEnv } from "./settings";

const OUR_PREFIXES = /^(NAVAI_(?!ROUTES_FILE$)|OPENAI_REALTIME_)/i;

/** Pages that `init` leaves out, or whose entry is commented out, are not asked for. */
export function routeWarnings({ file, routes }: { file: string; routes: NavaiRoute[] }): string[] {
  const project = findProject();
  const offered = new Set(draftRoutes(project, readListed([file])).routes.map(({ path }) => path));
  const unlisted = unlistedPages(routes, findPages(project)).filter(({ path }) =>
    offered.has(path),
  );
  return [
    ...findSharedNames(routes),
    ...unlisted.map((page) => `${page.file} has no entry, so no voice target.`),
    ...(unlisted.length ? ['"npx navai-runtime init" prints the entries to paste.'] : []),
  ];
}

/** Settings that are valid, but unlikely to do what their owner wants. */
export function envWarnings(source: Variables): string[] {
  return [
    ...loadEnvFiles().misread.map(
      (file) => `${file.path} is not UTF-8, so Next.js misreads it. Save it again as UTF-8.`,
    ),
    ...unreadVariables(source, OUR_PREFIXES, Object.keys(voiceSchema.shape)),
    ...keyWarnings(source),
    ...proxyNotes(findProject()),
  ];
}

function keyWarnings(source: Variables): string[] {
  const env = parseVoiceEnv(source);
  if (!env.OPENAI_API_KEY) return [];
  const file = findHandlers();
  if (!file) return ["The app has no app/navai/[...path]/route, so nobody can use OPENAI_API_KEY."];

  // The file needs a bundler to run, so its options are known only by their names.
  const names = nodesIn(parseCode(read(file), file)).map(nameOf);
  const isOpen =
    env.NAVAI_ALLOW_GUESTS || names.includes("getUser") || names.includes("allowGuests");
  const isOnVercel = env.VERCEL || ["vercel.json", ".vercel"].some(existsSync);
  return [
    !isOpen &&
      `In production nobody can use OPENAI_API_KEY yet. Give getUser in ${file}, or set NAVAI_ALLOW_GUESTS=true.`,
    isOnVercel &&
      !names.includes("limiter") &&
      `${file} gives no limiter, so each Vercel instance counts for itself and the limits do not hold.`,
  ].flatMap((warning) => warning || []);
}

function findHandlers(): string | undefined {
  const { source } = findProject();
  const found = findFiles(/^route$/, source).find((each) => each.path.startsWith("/navai/[..."));
  return found && path.posix.join(source, found.file);
}
