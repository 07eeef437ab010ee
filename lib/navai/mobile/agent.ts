import type { NavaiFunctionsRegistry } from "../functions/types";
import type { NavaiRoute } from "../routes/types";
import { createToolbox, type ToolboxOptions } from "../tools/toolbox";

export type MobileAgentRuntimeOptions = Omit<
  ToolboxOptions,
  "routes" | "clientFunctions" | "liveFunctions" | "builtIns" | "specialists"
> & {
  routes: NavaiRoute[];
  /** What `loadNavaiFunctions` gives. */
  functionsRegistry?: NavaiFunctionsRegistry;
};

/** The tools alone, for an app that reads and answers Realtime events itself. */
export function createNavaiMobileAgentRuntime(options: MobileAgentRuntimeOptions) {
  const { routes, functionsRegistry } = options;
  const toolbox = createToolbox({
    ...options,
    routes: () => routes,
    clientFunctions: functionsRegistry?.ordered,
  });

  return {
    /** The body of a `session.update` event. */
    session: { type: "realtime", ...toolbox.brief() },
    warnings: [...(functionsRegistry?.warnings ?? []), ...toolbox.warnings],

    executeToolCall({
      name,
      payload,
      callId,
    }: {
      name: string;
      payload?: unknown;
      callId?: string;
    }) {
      // In a call read from an event, null stands for arguments that were not JSON.
      return toolbox.call(name, callId ? payload : (payload ?? {}));
    },
  };
}
