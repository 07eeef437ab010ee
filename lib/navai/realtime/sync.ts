import { after, onAbort } from "../abort";
import type { EngineContext } from "../session/engine";
import { page } from "../session/page";
import { watch } from "../store";
import type { Toolbox } from "../tools/toolbox";
import { historyEvents, pageEvent } from "./context";
import type { ClientEvent } from "./events";
import { turnDetection } from "./turns";

/** Lets a burst of renders, such as typing in a lent field, become one update. */
const SETTLE_MS = 150;

type Link = {
  send(event: ClientEvent): void;
  configure(): Promise<unknown>;
  agent(): string | undefined;
};

/** Keeps the model up to date with its tools, the open page, and what was done without it. */
export function createSync({ store, signal }: EngineContext, toolbox: Toolbox, link: Link) {
  const currentConfig = () =>
    JSON.stringify([toolbox.brief(link.agent()), turnDetection(store.get())]);
  let sentConfig = currentConfig();
  let sentPage: string | undefined;
  let sentPath: string | null | undefined;
  let configuring: Promise<unknown> | undefined;

  async function syncConfig() {
    const config = currentConfig();
    if (config !== sentConfig && !signal.aborted) {
      sentConfig = config;
      configuring = link.configure();
    }
    await configuring;
  }

  function syncPage() {
    const event = pageEvent(toolbox.routes());
    if (event && JSON.stringify(event) !== sentPage) link.send(event);
    sentPage = JSON.stringify(event);
    sentPath = page.get().path;
  }

  const actions = () => store.get().transcript.filter((entry) => entry.kind === "action");
  const told = new WeakSet<object>();

  /** Tells of actions that this call did not ask for: a click's, or one that outlasted its call. */
  function syncActions() {
    const untold = actions().filter(({ result }) => !told.has(result));
    for (const { result } of untold) told.add(result);
    historyEvents(untold).forEach(link.send);
  }

  const syncTools = () => syncConfig().then(syncActions);
  const syncAll = () => syncTools().then(syncPage);
  const isHearing = () => store.get().activity === "hearing";
  // Each message is billed again with every response, so state alone waits for the visitor's turn.
  const isPageDue = () => isHearing() || page.get().path !== sentPath;

  return {
    config: syncConfig,
    page: syncPage,
    all: syncAll,
    /** For a result that the model gets as a call's output. */
    skip: (result: object) => void told.add(result),

    start() {
      if (store.get().reconnecting) historyEvents(store.get().transcript).forEach(link.send);
      for (const { result } of actions()) told.add(result);
      void syncAll();
      let cancel = () => {};
      const syncSoon = () => {
        cancel();
        cancel = after(SETTLE_MS, signal, () => (isPageDue() ? syncAll() : syncTools()));
      };
      onAbort(signal, page.subscribe(syncSoon));
      watch(store, isHearing, (hearing) => hearing && syncAll(), signal);
      watch(store, () => actions().slice(-1)[0], syncSoon, signal);
      watch(store, (state) => state.preferences.pushToTalk, syncConfig, signal);
    },
  };
}
