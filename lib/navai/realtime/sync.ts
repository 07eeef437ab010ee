import { after, onAbort } from "../abort";
import type { EngineContext } from "../session/engine";
import { page } from "../session/page";
import { watch } from "../store";
import type { Toolbox } from "../tools/toolbox";
import type { Config } from "./config";
import { describePage, historyEvents } from "./context";
import { dataEvent, type ClientEvent } from "./events";
import { nameOf } from "./language";

/** Lets a burst of renders, such as typing in a lent field, become one update. */
const SETTLE_MS = 150;

type Link = { send(event: ClientEvent): void; config: Config; agent?(): string };

/** Keeps the model up to date with the open page, and with what was done without it. */
export function createSync({ store, signal }: EngineContext, toolbox: Toolbox, link: Link) {
  const { send, config } = link;
  let sent = { place: "", actions: "[]", state: "{}" };
  let sentLanguage: string | undefined;
  let contextTokens = 0;

  /** Each message is billed again with every response, so state alone waits for a turn. */
  function syncPage(isTurn = true) {
    const now = describePage(toolbox, link.agent?.());
    const [place = "", actions = "", state = ""] = [now.place, now.actions, now.state].map((part) =>
      JSON.stringify(part),
    );
    const hasActions = actions !== sent.actions;
    if (place === sent.place && !hasActions && !(isTurn && state !== sent.state)) return;
    sent = { place, actions, state };
    const lent = hasActions && { actions: now.actions };
    send(dataEvent({ current_page: now.place, ...lent, state: now.state }));
  }

  function syncLanguage() {
    const language = config.language();
    if (language && language !== (sentLanguage ?? config.firstLanguage)) {
      send(dataEvent({ language: nameOf(language) }));
    }
    sentLanguage = language;
  }

  const actions = () => store.get().transcript.filter((entry) => entry.kind === "action");
  const told = new WeakSet<object>();

  /** Tells of actions that this call did not ask for: a click's, or one that outlasted its call. */
  function syncActions() {
    const untold = actions().filter(({ result }) => !told.has(result));
    for (const { result } of untold) told.add(result);
    historyEvents(untold).forEach(send);
  }

  let isFollowing = false;
  function syncAll(isTurn = true) {
    config.sync();
    if (isFollowing) syncActions();
    syncLanguage();
    syncPage(isTurn);
  }

  return {
    config: config.sync,
    page: () => syncPage(),
    all: () => syncAll(),
    /** For a result that the model gets as a call's output. */
    skip: (result: object) => void told.add(result),

    /** A context that has shrunk has lost its oldest messages, and the page's may be among them. */
    noteContext(tokens = contextTokens) {
      if (tokens < contextTokens) sent = { place: "", actions: "", state: "" };
      contextTokens = tokens;
    },

    /** From now on, the model learns of each change as it happens. */
    follow() {
      isFollowing = true;
      if (store.get().reconnecting) historyEvents(store.get().transcript).forEach(send);
      for (const { result } of actions()) told.add(result);
      syncAll();
      const isHearing = () => store.get().activity === "hearing";
      let cancel = () => {};
      const syncSoon = () => {
        cancel();
        cancel = after(SETTLE_MS, signal, () => syncAll(isHearing()));
      };
      onAbort(signal, page.subscribe(syncSoon));
      watch(store, isHearing, (hearing) => hearing && syncAll(), signal);
      watch(store, () => actions().slice(-1)[0], syncSoon, signal);
      watch(store, (state) => state.preferences.pushToTalk, config.sync, signal);
    },
  };
}
