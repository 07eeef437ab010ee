// One entry for all that a command needs, so that it loads as one script on first use.
import type { Controls } from "../controls";
import { controlFunctions } from "../controls/functions";
import type { TurnContext } from "../functions/types";
import type { Answerer } from "../reading/answerer";
import { readPageFunction } from "../reading/function";
import type { EngineContext } from "../session/engine";
import { loadAssistant as loadAnywhere } from "../session/load-assistant";
import { FROM_VISITOR } from "../understanding/on-page/types";
import { connectInText } from "./text-call";
import { hasUnsavedWork } from "./unsaved";

export { browserFunctions } from "./built-ins";

/** Adds the page's controls and its reader, whose scripts load only where a setting asks for them. */
export function loadAssistant(
  ...[host, options, backend, builtIns = []]: Parameters<typeof loadAnywhere>
) {
  const { pageControls, readPage } = options();
  let controls: Controls | undefined;
  async function loadControls() {
    const { createControls } = await import("../controls");
    return (controls ??= createControls(host, () => options().language));
  }
  const open = async (control: string, turn: TurnContext) =>
    (await loadControls()).operate({ action: "open", control, [FROM_VISITOR]: true }, turn);
  let answerer: Answerer | undefined;
  async function loadAnswerer() {
    const { createAnswerer } = await import("../reading/answerer");
    answerer ??= createAnswerer(() => options().language, pageControls ? open : undefined);
  }
  const functions = [
    ...builtIns,
    ...(readPage ? [readPageFunction()] : []),
    ...(pageControls ? controlFunctions(loadControls) : []),
  ];
  const web = {
    hasUnsavedWork,
    controls: () => controls?.snapshot(),
    answerer: () => answerer,
    preparePage: () => Promise.all([pageControls && loadControls(), readPage && loadAnswerer()]),
    connectInText: (context: EngineContext) => connectInText(context, options()),
  };
  return loadAnywhere(host, () => ({ ...options(), ...web }), backend, functions);
}
