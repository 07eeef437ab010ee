// Random runs of requests, answers, stops, and slow or failing pages and lookups. Each step names
// its request, so a plain model of the rules can say whether it was still allowed when it ran.
import fc from "fast-check";
import { expect, test } from "vitest";
import { page } from "@/lib/navai/session/page";
import { pass, startCall } from "./support";
import { openTracker } from "./tracker";

const ms = fc.constantFrom(0, 5, 100, 1000, 4000, 20_000);
const sometimes = fc.constantFrom(false, false, false, true);
const request = fc.record({
  by: fc.constantFrom("typed", "spoken", "agent"),
  opens: fc.constantFrom(undefined, "ticket", "ticket", "Apollo", "Zeus"),
  does: fc.subarray(["send", "archive", "erase"]),
  world: fc.record({
    pageMs: ms,
    pageFails: sometimes,
    lookupMs: ms,
    lookupFails: sometimes,
    redirects: sometimes,
    sendMs: ms,
  }),
});
const event = fc.oneof(
  { weight: 4, arbitrary: request },
  { weight: 3, arbitrary: fc.constantFrom("yes", "confirm", "confirm", "no") },
  { weight: 2, arbitrary: fc.constantFrom("never mind", "stop", "sign out", "click a link") },
);
const runs = fc.array(fc.tuple(event, ms), { minLength: 4, maxLength: 14 });

/** A request as words, as tool calls, and as the log entries that it may cause, in order. */
function planOf({ opens, does }, id) {
  const path = opens === "ticket" ? `/tickets/${id}` : `/projects/${opens?.toLowerCase()}`;
  const target = opens === "ticket" ? `ticket ${id}` : `project ${opens}`;
  const all = {
    archive: ["archive it", ["archive", {}], "archived"],
    erase: [`erase note ${id}`, ["erase", { id }], `erase ${id}`],
    send: [`send report ${id}`, ["send", { id }], `send ${id}`],
  };
  const steps = [
    ...(opens ? [[`open ${target}`, ["navigate_to", { target }], `went ${path}`]] : []),
    ...(does.length || opens ? does : ["send"]).map((name) => all[name]),
  ];
  const [words, calls, entries] = [0, 1, 2].map((at) => steps.map((step) => step[at]));
  return { text: words.join(" and "), calls, entries, path: opens && path };
}

async function play(events, inCall, seen) {
  const app = openTracker();
  const offer = new AbortController();
  app.show("/tickets/900");
  const execute = await app.connectAgent(offer.signal);
  let call;

  /** The only request that may act: what it has left to do, and the pages that it may be for. */
  let live: { entries: string[]; pages: string[] } | undefined;
  let lastAskedFor = "/tickets/900";
  const approved = new Set();
  const faults = [];

  app.world.onDone = (entry) => {
    const [verb, detail] = entry.split(" ");
    seen[verb] = (seen[verb] ?? 0) + 1;
    const next = live?.entries.shift();
    if (!next || !entry.startsWith(next)) return faults.push(`${entry}: superseded or out of turn`);
    if (verb === "went") return (live.pages = [(lastAskedFor = detail)]);
    if (!live.pages.includes(page.get().path)) faults.push(`${entry}: on ${page.get().path}`);
    if (verb === "erase" && !approved.has(`Erase ${detail}?`)) faults.push(`${entry}: no yes`);
  };

  async function ask({ by, world, ...rest }, id) {
    Object.assign(app.world, world);
    // Only a record's page has the action.
    const lacksArchive = !/^\/\w+\/./.test(page.get().path);
    const does = rest.does.filter((name) => name !== "archive" || !lacksArchive);
    const { text, calls, entries } = planOf({ ...rest, does }, id);
    // Beside a card, speech in a call is an answer, and an agent's function joins its last call.
    if (by === "agent" && !rest.opens) return;
    if (inCall && by === "spoken" && app.state().confirmation) return;
    // Nobody answers the follow-ups, so the call drops now and then.
    while (app.state().status === "connecting") await pass(250);
    if (inCall && app.state().status !== "connected") call = await startCall(app.session);

    live = { entries, pages: [page.get().path, lastAskedFor] };
    if (by === "agent") return calls.forEach(([name, input]) => void execute(name, input));
    if (!inCall) return app[by === "typed" ? "type" : "say"](text, 0);
    if (by === "typed") await app.type(text, 0);
    else {
      await call.emit("input_audio_buffer.speech_started");
      await call.emit("input_audio_buffer.speech_stopped");
    }
    await call.respondWith(...calls);
  }

  async function interject(what) {
    const { confirmation } = app.state();
    if (what === "yes" || what === "confirm") {
      if (!confirmation) return;
      approved.add(confirmation);
      return what === "yes" ? app.type(what, 0) : app.session.answer(true);
    }
    live = undefined;
    if (what === "stop") app.session.stop();
    else if (what === "sign out") app.session.reset();
    else if (what !== "click a link") await app.type(what, 0);
    else app.show((lastAskedFor = page.get().path === "/help" ? "/tickets/901" : "/help"));
  }

  for (const [id, [what, pause]] of events.entries()) {
    await (typeof what === "string" ? interject(what) : ask(what, id + 1));
    await pass(pause);
    const { confirmation, choices, needs } = app.state();
    if ([confirmation, choices.length, needs].filter(Boolean).length > 1)
      faults.push("2 questions");
  }
  await pass(60_000);
  offer.abort();
  app.session.stop();
  return faults;
}

test.each([
  ["with no model", false],
  ["in a call", true],
])(
  "%s, no step runs that was superseded, on another page, or without its own yes",
  async (_, inCall) => {
    const seen = {};
    const holds = async (events) => {
      expect(await play(events, inCall, seen)).toEqual([]);
    };
    await fc.assert(fc.asyncProperty(runs, holds), { seed: 4242, numRuns: 150 });
    // A session that did nothing would pass too.
    for (const verb of ["went", "archived", "erase", "send"])
      expect(seen[verb]).toBeGreaterThan(10);
  },
  60_000,
);
