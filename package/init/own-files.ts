import { findFiles } from "@/lib/pages/page-files";
import { findModule, read, withLines, type Step } from "./files";
import type { Project } from "./project";
import { parseCode, stringsIn } from "./syntax";
import { agentFile, functionsFile, handlersFile, voiceFile } from "./templates";

export const FUNCTION_FOLDERS = ["functions/client", "functions/server", "lookups"];

/** The files that are the owner's to edit. One that is there, in either language, is kept. */
export function planOwnFiles(project: Project): Step {
  const extension = project.isTyped ? "ts" : "js";
  const create = (name: string, text: string, jsx = "") =>
    findModule(`${project.ai}/${name}`)
      ? []
      : [{ file: `${project.ai}/${name}.${extension}${jsx}`, text }];
  return {
    changes: [
      ...create("agent", agentFile(project)),
      ...create("voice", voiceFile(project), "x"),
      ...create("functions/index", functionsFile()),
    ],
  };
}

export function planHandlers(project: Project): Step {
  const { source, app, config, isTyped } = project;
  // Next.js allows one catch-all in a folder.
  const found = findFiles(/^(route|page)$/, source).find(({ path }) =>
    /^\/navai\/\[+\./.test(path),
  );
  if (found) {
    if (read(`${source}/${found.file}`).includes("navai-runtime")) return {};
    const cause = `${found.file} already answers /navai/, so the voice's handlers are left out.`;
    return { notes: [`${cause} Move it and run init again to get them.`] };
  }
  const file = `${app}/navai/[...path]/route.${isTyped ? "ts" : "js"}`;
  const text = handlersFile(project, file);
  // The setting is often behind a condition or a constant, so its value is looked for anywhere.
  if (config && stringsIn(parseCode(read(config), config)).includes("export")) {
    const cause = `${config} has output: "export", so the handlers are left out.`;
    const advice = `Sign-in, OpenAI, server functions and lookups need them. If the app also runs on a server, this is ${file}:`;
    return { notes: [withLines(`${cause} ${advice}`, ...text.trimEnd().split("\n"))] };
  }
  return { changes: [{ file, text }] };
}
