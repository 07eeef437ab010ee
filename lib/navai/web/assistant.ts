// One entry for all that a command needs, so that it loads as one script on first use.
import { readPageFunction } from "../reading/function";
import type { EngineContext } from "../session/engine";
import { loadAssistant as loadAnywhere } from "../session/load-assistant";
import { connectInText } from "./text-call";
import { hasUnsavedWork } from "./unsaved";

export { browserFunctions } from "./built-ins";

/** Adds the page's controls and its reader, whose scripts load only where a setting asks for them. */
export function loadAssistant(
  ...[host, options, backend, builtIns = []]: Parameters<typeof loadAnywhere>
) {
  const controls = options().pageControls
    ? import("../controls").then(({ createControls }) =>
        createControls(host, () => options().language),
      )
    : undefined;
  const functions = options().readPage ? [...builtIns, readPageFunction()] : builtIns;
  const web = {
    hasUnsavedWork,
    connectInText: (context: EngineContext) => connectInText(context, options()),
  };
  return loadAnywhere(host, () => ({ ...options(), ...web }), backend, functions, controls);
}
