import { controlFunctions } from "@/lib/navai/controls/functions";
import type { NavaiFunctionDefinition } from "@/lib/navai/functions/types";
import { readPageFunction } from "@/lib/navai/reading/function";
import { createAssistant, type AssistantOptions } from "@/lib/navai/session/assistant";
import { page } from "@/lib/navai/session/page";
import { createVoiceSession } from "@/lib/navai/session/session";
import type { AssistantHost } from "@/lib/navai/session/types";
import { browserFunctions } from "@/lib/navai/web/built-ins";
import type { App } from "./app";
import { searching } from "./lookups";

type Options = Pick<AssistantOptions, "onEvent" | "onDecision"> & {
  onLoad?(host: AssistantHost): void;
};

const NO_PAGE = "There is no browser here, so the page cannot be seen.";

/** A session with the app's routes and functions, in which what would happen is only noted. */
export function openRehearsal(
  app: App,
  { from, language }: { from?: string; language?: string },
  { onLoad, onEvent, onDecision }: Options,
) {
  const { agent } = app;
  const noted = { opened: [] as string[], ran: [] as { name: string; payload: unknown }[] };
  page.set({ path: from ?? null });

  const onlyNoted = (definition: NavaiFunctionDefinition): NavaiFunctionDefinition => ({
    ...definition,
    question: undefined,
    async run(payload) {
      await definition.check?.(payload);
      noted.ran.push({ name: definition.name, payload });
      if (definition.readOnly && definition.source === "built-in") return NO_PAGE;
    },
  });
  const onPage = [
    ...(agent.readPage ? [readPageFunction()] : []),
    ...(agent.pageControls ? controlFunctions(() => Promise.reject(new Error(NO_PAGE))) : []),
  ];

  const session = createVoiceSession({
    settings: () => agent,
    async loadAssistant(host) {
      onLoad?.(host);
      const assistant = createAssistant(host, {
        ...agent,
        onEvent,
        onDecision,
        user: app.user,
        routes: () => app.routes,
        navigate(path) {
          noted.opened.push(path);
          page.set({ path: path.replace(/[?#].*/, "") });
        },
        clientFunctions: app.functions.map(onlyNoted),
        platformFunctions: [...browserFunctions(), ...onPage].map(onlyNoted),
        lookups: app.lookups,
        executeBackendFunction: searching(app.lookups, app.user),
        current: () => ({ language: agent.language ?? language }),
      });
      return { assistant };
    },
  });
  return { session, noted };
}
