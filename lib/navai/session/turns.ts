import { onAbort } from "../abort";
import { watch } from "../store";
import { isBeingLeft, noteDeparture, onPageChange, page } from "./page";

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
  /** The visitor has asked for another page in some other way, and may mean that one. */
  isLeaving?: boolean;
};

/** A page that a step has asked for. */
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
  let lastOpening: Opening | undefined;
  const atWork = { step: 0, search: 0 };
  let wasCutShort = false;

  function end(lostPage = false) {
    const ending = current;
    current = undefined;
    if (!ending) return;
    const wasSearching = atWork.search > 0 && !lostPage;
    wasCutShort ||= !lostPage && atWork.step + atWork.search > 0;
    ending.lostPage = lostPage;
    ending.turn.abort();
    // In "open Apollo", and at once "archive it", the open page is not the one that was meant.
    if (wasSearching) noteDeparture();
  }

  /** A turn that ends no other, and ends with the current one. */
  function join(): Turn {
    if (!current) {
      current = { turn: new AbortController(), lostPage: false };
      const leave = () => opening || end(true);
      onPageChange(leave, current.turn.signal);
      watch(
        page,
        ({ leaving }) => leaving,
        (isSet) => isSet && leave(),
        current.turn.signal,
      );
    }
    const mine = current;
    return {
      signal: mine.turn.signal,
      running: running.signal,
      visit: visit.signal,
      lostPage: () => mine.lostPage,
      opening,
      isLeaving: isBeingLeft(),
    };
  }

  return {
    join,
    end: () => end(),
    /** The page that is on its way. */
    opening: () => opening,
    lastOpening: () => lastOpening,

    begin(): Turn {
      end();
      return join();
    },

    /** Also stops the functions that have begun. Says whether any work was cut short. */
    takeBack(): boolean {
      end();
      const [stopping, hadWork] = [running, wasCutShort || atWork.step > 0];
      running = new AbortController();
      wasCutShort = false;
      stopping.abort();
      // What is asked next is for the page in sight, and not for the one that was taken back.
      opening?.settle("failed");
      page.set({ leaving: undefined });
      return hadWork;
    },

    forget() {
      visit.abort();
      visit = new AbortController();
    },

    /** Notes work that lasts until `done` aborts. */
    track(kind: keyof typeof atWork, done: AbortSignal) {
      wasCutShort = false;
      atWork[kind]++;
      onAbort(done, () => atWork[kind]--);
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
          if (opening !== mine) return;
          opening = undefined;
          page.set({ leaving: undefined });
          resolve(outcome === "arrived");
          // The turn that asked reports where it landed. To a later one, the page has changed.
          if (outcome === "elsewhere" && current !== asker) end(true);
        },
      };
      return (opening = lastOpening = mine);
    },
  };
}
