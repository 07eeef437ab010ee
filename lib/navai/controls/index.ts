import type { AssistantHost } from "../session/types";
import { controlFunctions } from "./functions";
import { operate } from "./operate";
import { CONTROL_REPLIES } from "./replies";
import { survey } from "./survey";
import type { ControlRequest } from "./types";

export type PageControls = ReturnType<typeof createPageControls>;

/** Lets a session work the open page by its controls' names. */
export function createPageControls(host: AssistantHost) {
  const read = () => (host.store.get().confirmation ? [] : survey().map(({ control }) => control));

  async function carryOut(request: ControlRequest) {
    return operate(host, request, CONTROL_REPLIES);
  }
  return { read, functions: controlFunctions({ read, operate: carryOut }) };
}
