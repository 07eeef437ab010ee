import { vi } from "vitest";
import { z } from "zod";
import { UserFacingError } from "@/lib/navai";
import { toDefinition } from "@/lib/navai/functions/define";
import { lend, page } from "@/lib/navai/session/page";
import { offerTools } from "@/lib/navai/web/web-mcp";
import { openSession, pass } from "./support";

const routes = [
  { name: "home", path: "/", description: "The first page." },
  { name: "help", path: "/help", description: "Answers." },
  { name: "settings", path: "/settings", description: "Choices." },
  { name: "ticket", path: "/tickets/[id]", description: "One ticket." },
  { name: "project", path: "/projects/[slug]", description: "One project." },
];

const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/**
 * A session in a small tracker. `world` sets how the next page or lookup behaves, and `log` holds
 * what was done. As in a real router, a newer navigation replaces one that is under way.
 */
export function openTracker({ reload = false, ...more } = {}) {
  const world = {
    pageMs: 0,
    pageFails: false,
    lookupMs: 0,
    lookupFails: false,
    redirects: false,
    sendMs: 0,
    onDone() {},
  };
  const log = [];
  let pushes = 0;
  let takeBack = () => {};

  function note(entry) {
    log.push(entry);
    world.onDone(entry);
  }

  function show(path) {
    pushes++;
    takeBack();
    const run = () => (note(`archived ${path}`), "Archived.");
    const options = { description: "Archives it.", phrases: ["archive it"], run };
    const isRecord = /^\/\w+\/./.test(path);
    takeBack = isRecord
      ? lend("actions", { rank: Math.random(), name: "archive", options })
      : () => {};
    page.set({ path });
  }

  function navigate(path) {
    const mine = ++pushes;
    note(`went ${path}`);
    if (world.pageFails) return wait(world.pageMs).then(() => Promise.reject(new Error("Broken.")));
    const landsOn = world.redirects ? "/tickets/999" : path;
    void wait(world.pageMs).then(() => mine === pushes && show(landsOn));
  }

  async function executeBackendFunction({ payload }) {
    const { lookupMs, lookupFails } = world;
    await wait(lookupMs);
    if (lookupFails) throw new UserFacingError("The search is down.");
    const names = ["Apollo", "Hermes"].filter((name) => new RegExp(name, "i").test(payload.query));
    const records = names.map((name) => {
      return { route: "/projects/[slug]", name, params: { slug: name.toLowerCase() } };
    });
    return { records, sure: names.length === 1, isExact: names.length === 1, searched: 2 };
  }

  const define = (name, phrases, options = {}) =>
    toDefinition(name, "test", {
      description: `${name}.`,
      phrases,
      run: (input) => (note([name, ...Object.values(input)].join(" ")), "Done."),
      ...options,
    });
  const numbered = { input: z.object({ id: z.int() }) };

  const session = openSession(navigate, reload, {
    routes: () => routes,
    lookups: [{ route: "/projects/[slug]" }],
    executeBackendFunction,
    clientFunctions: [
      define("send", ["send report {id}"], {
        ...numbered,
        async run({ id }) {
          note(`send ${id}`);
          if (world.sendMs) await wait(world.sendMs);
        },
      }),
      define("erase", ["erase note {id}"], { ...numbered, confirm: "Erase {id}?" }),
      define("wrap", ["wrap the gift"], { input: z.object({ ribbon: z.boolean() }) }),
      define("export", ["export everything"], {
        async run(_, { signal, navigate }) {
          await wait(2000);
          note(signal.aborted ? "gave up" : "exported");
          navigate("/settings");
        },
      }),
    ],
    ...more,
  });

  return {
    session,
    world,
    log,
    show,
    state: session.store.get,
    replies: () =>
      session.store
        .get()
        .transcript.flatMap(({ kind, text }) => (kind === "assistant" ? text : [])),
    async type(text, ms = 10) {
      void session.send(text);
      await pass(ms);
    },
    async say(text, ms = 10) {
      void (await session.assistant()).hear(text);
      await pass(ms);
    },

    /** Gives the function through which an agent in the browser calls a tool. */
    async connectAgent(signal) {
      const tools = new Map();
      const registerTool = vi.fn((tool) => tools.set(tool.name, tool));
      offerTools({ registerTool }, session.assistant, signal);
      await pass(100);
      return (name, input, call?) => tools.get(name).execute(input, call);
    },
  };
}
