import { onPageChange } from "./page";

/** One request's claim on the session. `steps.ts` runs its steps. */
export type Turn = {
  /** Aborts when no further step may begin. */
  signal: AbortSignal;
  /** Aborts when even a function that has begun must stop. A newer request lets it finish. */
  running: AbortSignal;
  /** Aborts when the visitor changes, after which nothing of the turn may be shown. */
  visit: AbortSignal;
  /** Whether it ended because the page changed, with no word from anyone. */
  lostPage(): boolean;
  /** The page that was on its way when the turn began, and so the one that it is meant for. */
  opening?: Opening;
  /** It cut short the search for a page, and so may be meant for one that never came. */
  endedSearch?: boolean;
};

/** A page on its way. */
export type Opening = {
  path?: string;
  arrived: Promise<boolean>;
  settle(outcome: "arrived" | "elsewhere" | "failed"): void;
};

export type Turns = ReturnType<typeof createTurns>;

/** Which request is the current one, whether it was typed, spoken, a model's or an agent's. */
export function createTurns() {
  let visit = new AbortController();
  let running = new AbortController();
  let current: { turn: AbortController; lostPage: boolean } | undefined;
  let opening: Opening | undefined;
  let steps = 0;
  let searches = 0;
  let wasCutShort = false;

  function end(lostPage = false) {
    const ending = current;
    current = undefined;
    if (!ending) return;
    wasCutShort ||= steps > 0;
    ending.lostPage = lostPage;
    ending.turn.abort();
  }

  /** A turn that ends no other, and ends with the current one. */
  function join(): Turn {
    if (!current) {
      current = { turn: new AbortController(), lostPage: false };
      onPageChange(() => opening || end(true), current.turn.signal);
    }
    const mine = current;
    return {
      signal: mine.turn.signal,
      running: running.signal,
      visit: visit.signal,
      lostPage: () => mine.lostPage,
      opening,
    };
  }

  /** Also stops the functions that have begun. Says whether any work was cut short. */
  function takeBack(): boolean {
    end();
    const [stopping, hadWork] = [running, wasCutShort || steps > 0];
    running = new AbortController();
    wasCutShort = false;
    stopping.abort();
    return hadWork;
  }

  return {
    join,
    takeBack,
    end: () => end(),
    opening: () => opening,

    begin(): Turn {
      const endedSearch = searches > 0 && !opening;
      end();
      return { ...join(), endedSearch };
    },

    forget() {
      visit.abort();
      visit = new AbortController();
    },

    async track<Result>(step: Promise<Result>, findsPage: boolean): Promise<Result> {
      wasCutShort = false;
      steps++;
      if (findsPage) searches++;
      return step.finally(() => {
        steps--;
        if (findsPage) searches--;
      });
    },

    /** Until it has come, a change of page is no surprise. It replaces the page before it. */
    expect(path?: string): Opening {
      opening?.settle("failed");
      const asker = current;
      let resolve: (arrived: boolean) => void;
      const mine: Opening = {
        path,
        arrived: new Promise((given) => (resolve = given)),
        settle(outcome) {
          if (opening === mine) opening = undefined;
          resolve(outcome === "arrived");
          // The turn that asked reports where it landed. To a later one, the page has changed.
          if (outcome === "elsewhere" && current !== asker) end(true);
        },
      };
      return (opening = mine);
    },
  };
}
