import { childController, onAbort } from "../abort";
import type { Assistant } from "../session/assistant";
import type { Steps } from "../session/steps";

type Request = { steps: Steps; wanted: AbortController; running: AbortController };

/** Sorts the calls of an agent in the browser into turns, since it does not say where one ends. */
export function createAgentCalls() {
  let last: Request | undefined;

  function requestFor(assistant: Assistant, tool: string): Request {
    const isFunction = tool !== "navigate_to";
    // A function withdraws no card, or its own could take the place of one that is being answered.
    const isBesideCard = isFunction && assistant.isConfirming();
    if (isFunction && !isBesideCard && last?.steps.isBusy()) return last;
    const turn = isBesideCard ? assistant.turns.join() : assistant.turns.begin();
    const [wanted, running] = [childController(turn.signal), childController(turn.running)];
    const steps = assistant.stepsOf({ ...turn, signal: wanted.signal, running: running.signal });
    return (last = { steps, wanted, running });
  }

  return async (assistant: Assistant, [tool, args]: [string, unknown], aborted?: AbortSignal) => {
    const { steps, wanted, running } = requestFor(assistant, tool);
    if (aborted) onAbort(aborted, () => [wanted, running].forEach((each) => each.abort()));
    return assistant.call(tool, args, steps);
  };
}
