import { unlessAborted } from "../abort";
import { NavaiError } from "../errors";
import { UserFacingError } from "../functions/errors";
import { DECLINED, SKIPPED } from "../functions/run";
import type { Departure, TurnContext } from "../functions/types";
import type { ToolFailure, ToolResult } from "../tools/types";
import type { Budget } from "./budget";
import { openPage } from "./navigation";
import { REPLIES } from "./replies";
import { showing } from "./state";
import type { Turn } from "./turns";
import type { AssistantHost } from "./types";

export type Steps = ReturnType<typeof createSteps>;

const skip = (why: string): ToolFailure => ({
  ok: false,
  error: `Not done: ${why}`,
  skipped: true,
});

const ENDED = skip("the request was stopped or replaced. Do not call it again unasked.");
const HALTED = skip("an earlier call of this request failed. Tell the visitor what was left.");
const OTHER_PAGE = skip("the page that it was meant for is not the open one.");
export const OVER_BUDGET = skip(
  "this request has used up its calls. Stop, and tell the visitor so.",
);

type Options = {
  budget: Budget;
  /** What to ask before the open page is left, if anything. */
  leaveQuestion(path?: string): string | undefined;
};

/** Runs one turn's steps: in order, each on the page that it was meant for, until one fails. */
export function createSteps(host: AssistantHost, turn: Turn, { budget, leaveQuestion }: Options) {
  const { store, turns, questions } = host;
  const { signal } = turn;
  let ownPage = turn.opening;
  let last: Promise<unknown> | undefined;
  let hasFailed = false;

  const ended = () => (turn.lostPage() ? OTHER_PAGE : ENDED);

  /** Waits for a page that is on its way. False if steps for it cannot run. */
  async function isOnItsPage(): Promise<boolean> {
    const arrived = !ownPage || (await unlessAborted(ownPage.arrived, signal).catch(() => false));
    return arrived && !signal.aborted;
  }

  const context: TurnContext = {
    signal,
    confirm: (question, _, by) => questions.confirm(question, signal, by),

    async openPage(departure: Departure) {
      const question = signal.aborted ? undefined : leaveQuestion(departure.path);
      const stays = question !== undefined && !(await questions.confirm(question, signal));
      if (signal.aborted) throw new UserFacingError(SKIPPED);
      if (stays) throw new UserFacingError(REPLIES.stayed);
      const { opening, landed } = openPage(departure, turns);
      ownPage = opening;
      return unlessAborted(landed, signal);
    },
  };

  /** Counts a call against the budget, and tells the visitor if it is one too many. */
  function spend(tool: string, args: unknown): boolean {
    if (budget.spend(tool, args)) return true;
    if (!signal.aborted) store.set(showing(new NavaiError("too_many_calls")));
    return false;
  }

  async function attempt(work: () => Promise<ToolResult>, leavesPage: boolean) {
    if (signal.aborted) return ended();
    if (hasFailed) return HALTED;
    if (ownPage && !leavesPage && !(await isOnItsPage())) {
      return signal.aborted ? ended() : OTHER_PAGE;
    }
    const result = await work();
    const neverBegan = !result.ok && (result.details === DECLINED || result.details === SKIPPED);
    return neverBegan && signal.aborted ? { ...result, ...ended() } : result;
  }

  return {
    ...turn,
    context,
    spend,
    isOnItsPage,
    /** In "open Apollo", and at once "archive it", the open page is not the one that was meant. */
    mayUseOpenPage: () => !turn.endedSearch || !!ownPage,
    isBusy: () => last !== undefined && !signal.aborted,

    /** A step that `leavesPage` need not wait for one. */
    run(work: () => Promise<ToolResult>, leavesPage = false): Promise<ToolResult> {
      const next = () => attempt(work, leavesPage);
      const step = (last ? last.then(next) : next()).then((result) => {
        hasFailed ||= !result.ok;
        if (last === step) last = undefined;
        return result;
      });
      last = step;
      return turns.track(step, leavesPage);
    },
  };
}
