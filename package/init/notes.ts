import { existsSync } from "node:fs";
import path from "node:path";
import { findModule, read } from "./files";
import { versionOf, type Project } from "./project";

const ENV_FILES = [".env.development.local", ".env.local", ".env.development", ".env"];
const HAS_KEY = /^\s*(export\s+)?OPENAI_API_KEY[ \t]*=[ \t]*["']?[^\s"'#]/m;

const POLICIES = {
  "Content-Security-Policy": "'wasm-unsafe-eval' in script-src",
  "Permissions-Policy": "microphone=(self)",
};

const OLD_VERSIONS = [
  {
    versions: /^15\.[0-2]\./,
    note: "Before Next.js 15.3, a command may run on a page that is being left.",
  },
  {
    versions: /^15\.[0-3]\./,
    note: "Before Next.js 15.4, Turbopack finds no functions or lookups. Drop --turbopack to use them.",
  },
];

const findProxy = ({ source }: Project) =>
  ["proxy", "middleware"]
    .flatMap((name) => [path.posix.join(source, name), name])
    .map(findModule)
    .find((file) => file && !file.includes("/index."));

/** One for languages or sign-in would send the handlers' requests to a page. */
export function proxyNotes(project: Project): string[] {
  const proxy = findProxy(project);
  if (!proxy || read(proxy).includes("navai")) return [];
  return [
    `If ${proxy} redirects or rewrites, it must leave /navai/ and /models/ alone. Add "navai|models|" after the "(?!" of its matcher, or return early for them if sign-in needs it to run, as Clerk does.`,
  ];
}

/** What in this app could stop the voice, or surprise its owner. */
export function closingNotes(project: Project): string[] {
  const { config, manifest } = project;
  const proxy = findProxy(project);
  const version = versionOf(manifest, "next") ?? "";
  const env = ENV_FILES.find((file) => existsSync(file) && HAS_KEY.test(read(file)));
  const policies = Object.entries(POLICIES).flatMap(([header, need]) =>
    [config, proxy]
      .filter((file) => file && new RegExp(header, "i").test(read(file)))
      .map((file) => `${file} sets a ${header}. The voice needs ${need}.`),
  );
  return [
    ...proxyNotes(project),
    ...OLD_VERSIONS.flatMap(({ versions, note }) => (versions.test(version) ? note : [])),
    ...(env ? [`${env} sets OPENAI_API_KEY. In development the dock will use it, at a cost.`] : []),
    ...policies,
    "Guarding pages stays the app's job: signIn and roles only hide a page from the voice.",
  ];
}
