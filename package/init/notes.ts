import { existsSync } from "node:fs";
import path from "node:path";
import { findModule, read } from "./files";
import type { Project } from "./project";

const ENV_FILES = [".env.development.local", ".env.local", ".env.development", ".env"];
const HAS_KEY = /^\s*(export\s+)?OPENAI_API_KEY[ \t]*=[ \t]*["']?[^\s"'#]/m;

const POLICIES = {
  "Content-Security-Policy": "'wasm-unsafe-eval' in script-src",
  "Permissions-Policy": "microphone=(self)",
};

/** What in this app could stop the voice, or surprise its owner. */
export function closingNotes({ source, config }: Project): string[] {
  const proxy = ["proxy", "middleware"]
    .flatMap((name) => [path.posix.join(source, name), name])
    .map(findModule)
    .find((file) => file && !file.includes("/index."));
  const env = ENV_FILES.find((file) => existsSync(file) && HAS_KEY.test(read(file)));
  const policies = Object.entries(POLICIES).flatMap(([header, need]) =>
    [config, proxy]
      .filter((file) => file && new RegExp(header, "i").test(read(file)))
      .map((file) => `${file} sets a ${header}. The voice needs ${need}.`),
  );
  return [
    ...(proxy ? [`${proxy} must let /navai/ and /models/ through, with no redirect.`] : []),
    ...(env ? [`${env} sets OPENAI_API_KEY. In development the dock will use it, at a cost.`] : []),
    ...policies,
    "Guarding pages stays the app's job: signIn and roles only hide a page from the voice.",
  ];
}
