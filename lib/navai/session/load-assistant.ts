import type { NavaiUser } from "../access";
import type { NavaiBackendClient } from "../functions/backend-client";
import { loadNavaiFunctions } from "../functions/load";
import type { NavaiFunctionDefinition, NavaiFunctionModuleLoaders } from "../functions/types";
import { DEFAULT_ROUTES_FILE, findRoutesFile, loadNavaiRoutes } from "../routes/load";
import type { OpenPage } from "../routes/open-page";
import type { NavaiRoute } from "../routes/types";
import { createAssistant, type AssistantOptions } from "./assistant";
import type { Replies } from "./replies";
import type { AgentSettings, AssistantHost } from "./types";

/** What the app offers to the voice. */
export type AppContent = {
  defaultRoutes?: NavaiRoute[];
  /** Another name for `defaultRoutes`. */
  routes?: NavaiRoute[];
  /** Client functions, and any module that `routesFile` may pick. */
  moduleLoaders?: NavaiFunctionModuleLoaders;
  routesFile?: string;
  env?: Record<string, string | undefined>;
  user?: NavaiUser | null;
  /** Loads the functions anew for each command and each call, so that edits show at once. */
  reload?: boolean;
};

export type AppOptions = AppContent &
  AgentSettings & {
    navigate(path: string): unknown;
    /** Resolves once a page that a link or the history led to has its content. May reject. */
    waitForPage?(): unknown;
    /** The open page. With it, the agent knows where the visitor is. */
    pathname?: string;
    /** Its parameters, as the router reads them. They carry over to the next page. */
    params?: OpenPage["fromParams"];
    replies?: Replies;
  };

/** `options` is read again on each use, so routes and `navigate` follow the latest render. */
export async function loadAssistant(
  host: AssistantHost,
  options: () => AppOptions &
    Pick<
      AssistantOptions,
      "hasUnsavedWork" | "connectInText" | "controls" | "answerer" | "preparePage"
    >,
  backend: Pick<NavaiBackendClient, "executeFunction"> & {
    listing: ReturnType<NavaiBackendClient["listFunctions"]>;
  },
  platformFunctions: NavaiFunctionDefinition[] = [],
) {
  const ownRoutes = () => options().defaultRoutes ?? options().routes ?? [];

  const defaultRoutes = ownRoutes();
  const [chosen, client, server] = await Promise.all([
    loadNavaiRoutes({ ...options(), defaultRoutes }),
    loadNavaiFunctions(withoutRouteModules(options())),
    backend.listing,
  ]);
  const assistant = createAssistant(host, {
    ...options(),
    routes: () => (chosen.routes === defaultRoutes ? ownRoutes() : chosen.routes),
    navigate: (path) => options().navigate(path),
    waitForPage: () => options().waitForPage?.(),
    current: options,
    clientFunctions: client.ordered,
    backendFunctions: server.functions,
    lookups: server.lookups,
    executeBackendFunction: backend.executeFunction,
    platformFunctions,
  });
  for (const { warnings } of [chosen, client, server, assistant.toolbox]) {
    for (const warning of warnings) console.warn(warning);
  }
  // A script that did not download may do so next time.
  const loadFailure = client.warnings.find((text) => text.startsWith("[navai] Failed to load"));
  const partial = options().reload || !!loadFailure || "failed" in server;
  return { assistant, partial, loadFailure };
}

/** A routes module may export helpers, which must not become functions for the model. */
function withoutRouteModules({ moduleLoaders = {}, routesFile, env }: AppContent) {
  const routeModules = [DEFAULT_ROUTES_FILE, routesFile, env?.NAVAI_ROUTES_FILE].map(
    (name) => name && findRoutesFile(name.trim(), Object.keys(moduleLoaders)),
  );
  return Object.fromEntries(
    Object.entries(moduleLoaders).filter(([path]) => !routeModules.includes(path)),
  );
}
