import { STOPPED, unlessAborted } from "../abort";
import { messageOf, NavaiError } from "../errors";
import { DECLINED, SKIPPED, UNANSWERED, UserFacingError } from "../functions/errors";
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

const ENDED = skip("the request was stopped or replaced. Go by the visitor's latest words.");
const HALTED = skip("an earlier call of this request failed. Tell the visitor what was left.");
const OTHER_PAGE = skip("the page that it was meant for is not the open one.");
export const OVER_BUDGET = skip(
  "this request has used up its calls. Stop, and tell the visitor so.",
);

/** A function that has just saved may not have had its page's guard taken down yet. */
const RENDER_MS = 50;

/** What a step needs: any page, the page that it is meant for, or something that is on that page. */
export type StepNeeds = "nothing" | "page" | "content";

type Options = {
  budget: Budget;
  /** What to ask before the open page is left, if anything. */
  leaveQuestion(path?: string): string | undefined;
  waitForPage?(): unknown;
};

/** Runs one turn's steps: in order, each on the page that it was meant for, until one fails. */
export function createSteps(host: AssistantHost, turn: Turn, options: Options) {
  const { budget, leaveQuestion, waitForPage } = options;
  const { store, turns, questions } = host;
  const { signal } = turn;
  let ownPage = turn.opening;
  let knownOpening = turns.lastOpening();
  let last: Promise<unknown> | undefined;
  let hasFailed = false;

  const goesOn = () => !signal.aborted && !hasFailed;
  const ended = () => (turn.lostPage() ? OTHER_PAGE : ENDED);

  /** Waits for a page that is on its way. False if it did not come, or another was asked for. */
  async function isOnItsPage(): Promise<boolean> {
    const arrived = !ownPage || (await unlessAborted(ownPage.arrived, signal).catch(() => false));
    return arrived && goesOn() && turns.lastOpening() === knownOpening;
  }

  const context: TurnContext = {
    signal,
    confirm: (question, _, by) => questions.confirm(question, signal, by),

    async openPage(departure: Departure) {
      const ask = () => (signal.aborted ? undefined : leaveQuestion(departure.path));
      const question =
        ask() && (await new Promise((done) => setTimeout(done, RENDER_MS)).then(ask));
      const mayLeave = (asked: string) =>
        questions.confirm(asked, signal).catch((error: unknown) => {
          // A function may have run by now, so it must not be said that nothing was done.
          if (messageOf(error) !== UNANSWERED) throw error;
        });
      const stays = question !== undefined && !(await mayLeave(question));
      if (signal.aborted) throw new UserFacingError(SKIPPED);
      if (stays) throw new UserFacingError(REPLIES.stayed);
      const { opening, landed } = openPage(departure, turns, waitForPage);
      ownPage = knownOpening = opening;
      return unlessAborted(landed, signal).catch((error: unknown) => {
        throw messageOf(error) === STOPPED ? new UserFacingError(REPLIES.stillOpening) : error;
      });
    },
  };

  /** Counts a call against the budget, and tells the visitor if it is one too many. */
  function spend(tool: string, args: unknown): boolean {
    if (budget.spend(tool, args)) return true;
    if (!signal.aborted) store.set(showing(new NavaiError("too_many_calls")));
    return false;
  }

  async function attempt(work: () => Promise<ToolResult>, needs: StepNeeds) {
    if (signal.aborted) return ended();
    if (hasFailed) return HALTED;
    if (needs === "content" && turn.isLeaving && !ownPage) return OTHER_PAGE;
    if (needs !== "nothing" && !(await isOnItsPage())) return signal.aborted ? ended() : OTHER_PAGE;
    if (signal.aborted) return ended();
    const result = await work();
    const neverBegan = !result.ok && (result.details === DECLINED || result.details === SKIPPED);
    return neverBegan && signal.aborted ? { ...result, ...ended() } : result;
  }

  return {
    ...turn,
    context,
    /** Of the calls so far, as they came in. */
    results: [] as ToolResult[],
    spend,
    isSpent: budget.isSpent,
    isOnItsPage,
    goesOn,
    isBusy: () => last !== undefined && !signal.aborted,

    run(work: () => Promise<ToolResult>, needs: StepNeeds): Promise<ToolResult> {
      const done = new AbortController();
      turns.track("step", done.signal);
      const next = () => attempt(work, needs);
      const step = (last ? last.then(next) : next()).then((result) => {
        hasFailed ||= !result.ok || result.navigation !== undefined;
        if (last === step) last = undefined;
        done.abort();
        return result;
      });
      return (last = step);
    },
  };
}
