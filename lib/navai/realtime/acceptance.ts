import { after, onAbort } from "../abort";
import { NavaiError } from "../errors";
import type { EngineContext } from "../session/engine";
import { isAboutSession } from "./config";
import { CONNECT_TIMEOUT_MS } from "./defaults";
import { refusal, type ServerEvent } from "./events";

/** How long a custom transport may take to acknowledge, and how much longer if it has spoken. */
const SILENT_WAIT_MS = 500;
const FURTHER_WAIT_MS = 4500;

/**
 * Follows the fate of a call's configuration. A refusal ends the call whenever it comes. Silence
 * does so only when `strict`, because a custom transport may not pass acknowledgements on.
 */
export function watchAcceptance({ signal, drop }: EngineContext, strict = false) {
  let heard = false;
  let accepted = false;
  let stopWaiting: (() => void) | undefined;

  async function wait(ms: number) {
    if (accepted) return;
    await new Promise<void>((resolve) => {
      stopWaiting = resolve;
      after(ms, signal, resolve);
      onAbort(signal, resolve);
    });
    stopWaiting = undefined;
  }

  return {
    receive(event: ServerEvent) {
      const { type, error } = event;
      heard = true;
      accepted ||= type === "session.updated";
      if (accepted) return stopWaiting?.();
      if (type === "error" && (isAboutSession(error) || stopWaiting)) drop(refusal(event));
    },

    /** Resolves once the update that `send` sends may be taken as in force. */
    async of(send: () => void) {
      accepted = false;
      // Waiting starts first, since a transport may answer before `send` returns.
      const waiting = wait(strict ? CONNECT_TIMEOUT_MS : SILENT_WAIT_MS);
      send();
      await waiting;
      if (strict && !accepted) throw new NavaiError("openai_timeout");
      if (heard) await wait(FURTHER_WAIT_MS);
    },
  };
}
