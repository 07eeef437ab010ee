import { childController, onAbort } from "../abort";
import type { Assistant } from "../session/assistant";
import type { Steps } from "../session/steps";
import { forModel } from "../tools/output";

/** `calls` are those that have no result yet, in order. */
type Request = { steps: Steps; wanted: AbortController; calls: AbortController[] };

/** Sorts the calls of an agent in the browser into turns, since it does not say where one ends. */
export function createAgentCalls() {
  let last: Request | undefined;

  function requestFor(assistant: Assistant, tool: string): Request {
    const isFunction = tool !== "navigate_to";
    // A function withdraws no card, or its own could take the place of one that is being answered.
    const isBesideCard = isFunction && assistant.isConfirming();
    if (isFunction && !isBesideCard && last?.steps.isBusy()) return last;
    const turn = isBesideCard ? assistant.turns.join() : assistant.turns.begin();
    const wanted = childController(turn.signal);
    const steps = assistant.stepsOf({ ...turn, signal: wanted.signal });
    return (last = { steps, wanted, calls: [] });
  }

  return async (assistant: Assistant, [tool, args]: [string, unknown], aborted?: AbortSignal) => {
    const { steps, wanted, calls } = requestFor(assistant, tool);
    const running = childController(steps.running);
    calls.push(running);
    function takeBack() {
      // One that still waits fails when its time comes, and leaves those before it alone.
      if (calls[0] === running) wanted.abort();
      running.abort();
    }
    if (aborted) onAbort(aborted, takeBack);
    const since = Date.now();
    const result = await assistant.call(tool, args, { ...steps, running: running.signal });
    calls.splice(calls.indexOf(running), 1);
    running.abort();
    assistant.report({ engine: "web-mcp", since, results: [result] });
    return forModel(result);
  };
}
