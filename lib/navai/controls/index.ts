import type { TurnContext } from "../functions/types";
import type { AssistantHost } from "../session/types";
import type { Control, ControlRequest, PageControls } from "../understanding/on-page/types";
import { listingOf } from "./listing";
import { numbering } from "./numbers";
import { operate } from "./operate";
import { voiceOf } from "./steps/voice";
import { survey } from "./survey";

export type Controls = ReturnType<typeof createControls>;

/** Lets a session work the open page by its controls' names. */
export function createControls(host: AssistantHost, language: () => string | undefined) {
  const read = () => (host.store.get().confirmation ? [] : survey().map(({ control }) => control));

  return {
    list: (query?: string) => listingOf(read(), query),
    operate: (request: ControlRequest, turn: TurnContext) =>
      operate(host, turn, request, voiceOf(language())),

    /** For one request, which reads the page once at most. */
    snapshot(): PageControls {
      let controls: Control[] | undefined;
      return { ...numbering(), read: () => (controls ??= read()) };
    },
  };
}
