import { modulePattern } from "../folders";
import { findModule, importPath } from "./files";
import type { Project } from "./project";

const README = "node_modules/navai-runtime/README.md";

/** A tag for text that only a TypeScript app gets. */
const typesFor =
  ({ isTyped }: Project) =>
  ([text]: TemplateStringsArray) =>
    isTyped ? text : "";

export function routesFile(project: Project, entries: string[]): string {
  const ts = typesFor(project);
  return `// The pages that the voice can open. A name, or one of its synonyms, is what visitors say.
// \`signIn\` and \`roles\` only hide a page from the voice: guarding it stays the app's job.
// The browser loads this file, so keep secrets and server imports out of it.
${ts`import type { NavaiRoute } from "navai-runtime";\n`}
export const NAVAI_ROUTE_ITEMS${ts`: NavaiRoute[]`} = [
${entries.map((line) => `  ${line}\n`).join("")}];
`;
}

export function agentFile(project: Project): string {
  const ts = typesFor(project);
  return `${ts`import type { AgentSettings } from "navai-runtime";\n\n`}// For the other settings, see ${README}.
export const agent${ts`: AgentSettings`} = {
  // What a model is told first. Say here what your app is for.
  baseInstructions:
    "You are a voice assistant embedded in a web app. Keep each reply to a sentence, unless you are asked to read something out.",
  // The voice can press, choose and type in any page's controls.
  pageControls: true,
  // The model can read the open page's text, to answer questions about it.
  readPage: true,
  // With a key and voice off, a typed line that the app cannot read goes to the model.
  typedToModel: true,
  // A command ends in a caption and a short sound. Spoken replies about double a call's cost.
  spokenReplies: false,
};
`;
}

const routesPath = ({ ai, isTyped }: Project) =>
  findModule(`${ai}/routes`) ?? `${ai}/routes.${isTyped ? "ts" : "js"}`;

export function voiceFile(project: Project): string {
  const ts = typesFor(project);
  return `"use client";

${ts`import type { ReactNode } from "react";\n`}import { NavaiVoice } from "navai-runtime/next";
import { agent } from "./agent";

// These load on first use, which keeps them out of the first page's script.
const routes = () => import("./routes");
const functions = () => import("./functions");

export function Voice({ children }${ts`: { children?: ReactNode }`}) {
  return (
    <NavaiVoice
      agent={agent}
      routes={routes}
      routesFile="${routesPath(project)}"
      functions={functions}
      // Or bottom-left, bottom-right, top-left or top-right.
      placement="center"
    >
      {children}
    </NavaiVoice>
  );
}
`;
}

export const functionsFile =
  () => `// Drop a file into one of these folders, and the voice can use what it exports:
//   functions/client  runs in the browser: defineFunction from "navai-runtime"
//   functions/server  runs on the server: defineFunction from "navai-runtime/server"
//   lookups           finds a record by its name: defineLookup from "navai-runtime/server"
// A name that starts with an underscore or has a second dot, as a test's does, is left out.
export const modules = require.context("./", true, ${modulePattern("client")});
`;

export const handlersFile = ({ ai }: Project, file: string) =>
  `import { createRouteHandlers } from "navai-runtime/next/server";
import * as routes from "${importPath(file, `${ai}/routes`)}";

export const { GET, POST, OPTIONS } = createRouteHandlers({
  routes,
  modules: require.context(
    "${importPath(file, ai)}",
    true,
    ${modulePattern("(functions/server|lookups)")},
  ),
  // Closed by default: everyone is a guest until you give \`getUser\`.
  // See ${README}.
});
`;
