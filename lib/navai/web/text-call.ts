import { toNavaiError } from "../errors";
import { createNavaiBackendClient } from "../functions/backend-client";
import type { EngineContext } from "../session/engine";
import type { WebSessionOptions } from "./session";

/** Places a call with no microphone, if a click on start would get this visitor the model too. */
export async function connectInText(context: EngineContext, options: WebSessionOptions) {
  const { engine = "realtime", modelOverride: model } = options;
  if ((typeof engine === "function" ? await engine() : engine) !== "realtime") return undefined;
  context.signal.throwIfAborted();
  context.store.set({ activity: "thinking" });
  const [{ dialInText }, secret] = await Promise.all([
    import("../realtime/text-engine").catch((cause: unknown) => {
      throw toNavaiError(cause, "network");
    }),
    createNavaiBackendClient(options).createClientSecret({ model }, context.signal),
  ]);
  return dialInText(context, secret, options);
}
