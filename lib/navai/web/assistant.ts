// One entry for all that a command needs, so that it loads as one script on first use.
import { loadAssistant as loadAnywhere } from "../session/load-assistant";
import { hasUnsavedWork } from "./unsaved";

export { browserFunctions } from "./built-ins";

/** Adds the page's controls, whose script loads only where the setting asks for it. */
export function loadAssistant(
  ...[host, options, backend, builtIns]: Parameters<typeof loadAnywhere>
) {
  const controls = options().pageControls
    ? import("../controls").then(({ createControls }) =>
        createControls(host, () => options().language),
      )
    : undefined;
  return loadAnywhere(host, () => ({ ...options(), hasUnsavedWork }), backend, builtIns, controls);
}
