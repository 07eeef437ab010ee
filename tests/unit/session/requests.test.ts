import { describe, expect, onTestFinished, test, vi } from "vitest";
import { lend, noteDeparture } from "@/lib/navai/session/page";
import { pass, startCall } from "./support";
import { openTracker } from "./tracker";

function agentOf(app) {
  const offer = new AbortController();
  onTestFinished(() => offer.abort());
  return app.connectAgent(offer.signal);
}

describe.each(["type", "say"])("with no model: %s", (how) => {
  test("a step waits for its own page", async () => {
    const app = openTracker();
    app.show("/tickets/6");
    app.world.pageMs = 8000;
    await app[how]("open ticket 7 and archive it", 7000);
    expect(app.log).toEqual(["went /tickets/7"]);
    await pass(1000);
    expect(app.log).toEqual(["went /tickets/7", "archived /tickets/7"]);
  });

  test.each([
    [["open ticket 7 and archive it"], "That page has not opened. Not done: “archive it”."],
    [["open ticket 7", "archive it"], "Not done: “archive it”."],
  ])("and is not done if the page never comes: %j", async (requests, reply) => {
    const app = openTracker();
    app.show("/tickets/6");
    app.world.pageMs = 20_000;
    for (const request of requests) await app[how](request);
    await pass(30_000);
    expect([app.log, app.replies().at(-1)]).toEqual([["went /tickets/7"], reply]);
  });

  test("nor on a page that came in its place", async () => {
    const app = openTracker();
    app.show("/tickets/6");
    app.world.pageMs = 1000;
    await app[how]("open ticket 7 and archive it");
    app.show("/projects/hermes");
    await pass(2000);
    expect(app.log).toEqual(["went /tickets/7"]);
    expect(app.replies()).toEqual(["Opened project. Not done: “archive it”."]);
  });

  test.each([
    ["a stop", (app) => app.session.stop(), "That page may still open. Not done: “send report 1”."],
    ["a sign-out", (app) => app.session.reset(), undefined],
    ["never mind", (app) => app[how]("never mind"), expect.stringMatching(/Not done|^Stopped/)],
  ])("the rest is not done after %s", async (_, interrupt, reply) => {
    const app = openTracker();
    app.world.pageMs = 1000;
    await app[how]("open settings and send report 1");
    await interrupt(app);
    await pass(5000);
    expect([app.log, app.replies().at(-1)]).toEqual([["went /settings"], reply]);
  });

  test.each(["open Apollo", "open the Apollo project"])(
    "a newer request beats %j",
    async (text) => {
      const app = openTracker();
      app.world.lookupMs = 2000;
      await app[how](text);
      await app[how]("open help", 5000);
      expect([app.log, app.replies().at(-1)]).toEqual([["went /help"], "Opened help."]);
    },
  );

  test.each([
    ["archive it", []],
    ["send report 1", ["send 1"]],
  ])("%j, said during a search for another page, is not done to this one", async (text, log) => {
    const app = openTracker();
    app.show("/projects/hermes");
    app.world.lookupMs = 2000;
    await app[how]("open Apollo");
    await app[how](text, 5000);
    expect(app.log).toEqual(log);
  });

  test("a yes answers the last question, and the card before it is gone", async () => {
    const app = openTracker();
    await app[how]("erase note 1");
    await app[how]("wrap the gift");
    expect([app.state().confirmation, app.replies().at(-1)]).toEqual([
      null,
      "Ribbon? Say yes or no.",
    ]);
    await app[how]("yes");
    expect(app.log).toEqual(["wrap true"]);
  });

  test.each([
    ["open help", ["went /help", "exported"]],
    ["never mind", ["gave up"]],
  ])("a function that has begun, and then %j, opens no page", async (words, log) => {
    const app = openTracker();
    await app[how]("export everything");
    await app[how](words, 5000);
    expect(app.log).toEqual(log);
  });
});

test("after never mind, a request is for the page in sight", async () => {
  const app = openTracker();
  app.show("/tickets/6");
  app.world.pageMs = 5000;
  for (const text of ["open ticket 7", "never mind", "archive it"]) await app.type(text);
  await pass(5000);
  expect(app.log).toEqual(["went /tickets/7", "archived /tickets/6"]);
});

test("a no to a card also ends a request that was still being looked up", async () => {
  const app = openTracker();
  app.world.lookupMs = 1000;
  for (const text of ["erase note 1", "open Apollo", "never mind"]) await app.type(text);
  await pass(5000);
  expect(app.log).toEqual([]);
});

test("a page that another step opened takes none of this turn's", async () => {
  const app = openTracker();
  app.show("/tickets/6");
  void app.session.run("export");
  app.world.sendMs = 3000;
  await app.type("send report 1 and send report 2", 5000);
  expect(app.log).toEqual(["send 1", "exported", "went /settings"]);
});

test("the page can be saved while it asks about unsaved work", async () => {
  const app = openTracker({ hasUnsavedWork: () => true });
  app.show("/tickets/6");
  await app.type("open settings", 100);
  expect(app.state().confirmation).toMatch(/unsaved/);
  await app.type("archive it");
  expect(app.log).toEqual(["archived /tickets/6"]);
});

test.each([
  ["open help", "Done. That page has not opened."],
  ["never mind", "Stopped while it was running, so it may have been done."],
])("a function that has begun is never said not to have run: %j", async (words, reply) => {
  const app = openTracker();
  await app.type("export everything");
  await app.type(words, 5000);
  expect(app.replies()).toContain(reply);
  expect(app.replies().join()).not.toMatch(/Not done|Nothing was/);
});

test("a superseded step's late card leaves the newer question open", async () => {
  const app = openTracker();
  const confirm = () => new Promise((resolve) => setTimeout(resolve, 1000, "Sure?"));
  lend("actions", { rank: 0, name: "wipe", options: { phrases: ["wipe"], confirm, run() {} } });
  await app.type("wipe");
  await app.type("wrap the gift", 2000);
  await app.type("yes");
  expect(app.log).toEqual(["wrap true"]);
});

test("stop listening waits for no page", async () => {
  const app = openTracker();
  app.world.pageMs = 20_000;
  await app.session.start(async () => async () => ({ interrupt() {} }));
  await app.say("open settings");
  await app.say("stop listening");
  expect(app.state().status).toBe("idle");
});

test("a redirect ends the request, further pages included", async () => {
  const app = openTracker();
  app.world.redirects = true;
  await app.type("open settings and open help");
  expect([app.log, app.replies()]).toEqual([
    ["went /settings"],
    ["Opened ticket. Not done: “help”."],
  ]);
});

test.each([
  ["the router has set out", () => noteDeparture()],
  ["a search was cut short", (app) => app.type("open Apollo")],
])("for a while after %s, the page's own actions are not used", async (_, leave) => {
  const app = openTracker();
  app.show("/projects/hermes");
  app.world.lookupMs = 2000;
  await leave(app);
  await app.type("send report 1");
  await app.type("archive it", 10_000);
  expect(app.log).toEqual(["send 1"]);
  await app.type("archive it");
  expect(app.log).toEqual(["send 1", "archived /projects/hermes"]);
});

test("talk in the room ends nothing", async () => {
  const app = openTracker();
  app.world.pageMs = 1000;
  await app.say("open settings and send report 1");
  await app.say("it was raining all morning", 1000);
  expect(app.log).toEqual(["went /settings", "send 1"]);
});

test.each([
  [
    ["send report 1", "send report 2", "open help"],
    ["send 1", "send 2", "went /help"],
  ],
  [["send report 1", "never mind", "send report 2"], ["send 2"]],
  [["erase note 1", "yes"], []],
])("lines typed while the script loads are taken in order: %j", async (lines, log) => {
  const app = openTracker();
  for (const line of lines) void app.session.send(line);
  await pass(100);
  expect(app.log).toEqual(log);
});

test("a stop drops a request whose script is still loading", async () => {
  const app = openTracker();
  const sent = [app.session.send("send report 1"), app.session.run("send", { id: 2 })];
  app.session.stop();
  await Promise.all(sent);
  expect(app.log).toEqual([]);
});

test("a card closes the question before it, and goes with its page", async () => {
  const app = openTracker();
  await app.type("wrap the gift");
  void app.session.run("erase", { id: 1 });
  await pass();
  expect(app.state()).toMatchObject({ needs: undefined, confirmation: "Erase 1?" });
  app.show("/help");
  await app.type("yes");
  expect([app.log, app.state().confirmation]).toEqual([[], null]);
});

test("buttons end neither each other nor a request", async () => {
  const app = openTracker();
  app.world.pageMs = 1000;
  await app.type("open settings and send report 1");
  await Promise.all([2, 3].map((id) => app.session.run("send", { id })));
  await pass(1000);
  expect(app.log).toEqual(["went /settings", "send 2", "send 3", "send 1"]);
});

test("a function's own navigation asks about unsaved work, and a no is reported", async () => {
  const app = openTracker({ hasUnsavedWork: () => true });
  await app.type("export everything", 2100);
  await app.type("no");
  expect([app.log, app.replies()]).toEqual([["exported"], ["Done. Stayed on this page."]]);
});

describe("a model", () => {
  test("is told that a failed call halted the rest, and may then try again", async () => {
    const app = openTracker();
    app.show("/projects/hermes");
    const call = await startCall(app.session);
    await call.respondWith(["navigate_to", { target: "project Zeus" }], ["archive"]);
    await pass(10);
    expect(app.log).toEqual([]);
    expect(call.outputs()).toMatchObject([
      { ok: false, record: { query: "Zeus" } },
      { ok: false, error: expect.stringContaining("an earlier call of this request failed") },
    ]);
    expect(call.followUps()).toBe(1);

    await call.respondWith(["navigate_to", { target: "Apollo" }], ["archive"]);
    await pass(10);
    expect(app.log).toEqual(["went /projects/apollo", "archived /projects/apollo"]);
  });

  test.each([
    ["speaks", (call) => call.emit("input_audio_buffer.speech_started"), 0],
    ["types", (_, app) => app.type("never mind"), 1],
  ])("loses its further calls when the visitor %s", async (_, cutIn, followUps) => {
    const app = openTracker();
    app.world.pageMs = 1000;
    const call = await startCall(app.session);
    await call.respondWith(["navigate_to", { target: "settings" }], ["send", { id: 1 }]);
    await cutIn(call, app);
    await pass(2000);
    expect([app.log, call.followUps()]).toEqual([["went /settings"], followUps]);
    expect(call.outputs()).toMatchObject([{ ok: false }, { skipped: true }]);
  });

  test("acts on no page that the visitor opened while it was answering", async () => {
    const app = openTracker();
    app.show("/tickets/6");
    const call = await startCall(app.session);
    await call.emit("response.created");
    app.show("/tickets/7");
    await call.emit("response.done", { response: { output: [call.toItem(["archive"])] } });
    expect([app.log, call.followUps()]).toEqual([[], 1]);
  });

  test("acts on no open page when the search for another was cut short", async () => {
    const app = openTracker();
    app.show("/projects/hermes");
    app.world.lookupMs = 2000;
    const call = await startCall(app.session);
    await call.respondWith(["navigate_to", { target: "Apollo" }]);
    await call.emit("input_audio_buffer.speech_started");
    await call.emit("input_audio_buffer.speech_stopped");
    await call.respondWith(["archive"]);
    await pass(3000);
    expect(app.log).toEqual([]);
  });

  test("runs nothing of a follow-up that the visitor's speech crossed", async () => {
    const app = openTracker();
    const call = await startCall(app.session);
    await call.respondWith(["send", { id: 1 }]);
    await call.emit("input_audio_buffer.speech_started");
    await call.respondWith(["send", { id: 2 }]);
    expect(app.log).toEqual(["send 1"]);
  });

  test("has a new budget for each response of its own where turns go unreported", async () => {
    const app = openTracker({ maxCallsPerTurn: 1 });
    const call = await startCall(app.session, undefined, { hidesTurns: true });
    await call.respondWith(["send", { id: 1 }]);
    await call.respondWith(["send", { id: 2 }]);
    await call.respondWith();
    await call.respondWith(["send", { id: 3 }]);
    expect(app.log).toEqual(["send 1", "send 3"]);
  });

  test("that repeats one call is stopped at the sixth", async () => {
    const app = openTracker();
    const call = await startCall(app.session);
    await call.respondWith(...Array(40).fill(["send", { id: 1 }]));
    await pass(10);
    expect([app.log.length, call.outputs().length, call.followUps()]).toEqual([5, 40, 1]);
    expect(app.state().errorCode).toBe("too_many_calls");
  });

  test("has a budget of calls for each request, and is then made to say so", async () => {
    const app = openTracker({ maxCallsPerTurn: 3 });
    const call = await startCall(app.session);
    for (let id = 1; id <= 6; id++) await call.respondWith(["send", { id }]);
    expect(app.log).toEqual(["send 1", "send 2", "send 3"]);
    expect(app.state().errorCode).toBe("too_many_calls");
    const asked = call.sent.filter(({ type }) => type === "response.create");
    expect(asked.map(({ response }) => response?.tool_choice)).toEqual([
      ...Array(3).fill(undefined),
      "none",
    ]);

    await app.type("Go on.");
    await call.respondWith(["send", { id: 4 }]);
    expect([app.log.at(-1), app.state().errorCode]).toEqual(["send 4", null]);
  });
});

describe("an agent in the browser", () => {
  test("has its calls run in order, and halted by a failure", async () => {
    const app = openTracker();
    app.show("/projects/hermes");
    const execute = await agentOf(app);
    const calls = [execute("navigate_to", { target: "project Zeus" }), execute("archive", {})];
    await pass(10);
    expect(await Promise.all(calls)).toMatchObject([{ ok: false }, { skipped: true }]);
    expect(await execute("archive", {})).toMatchObject({ ok: true });
  });

  test("cannot put its card in the place of one that waits", async () => {
    const app = openTracker();
    const execute = await agentOf(app);
    await app.type("erase note 1");
    expect(await execute("erase", { id: 2 })).toMatchObject({ ok: false });
    await app.type("yes");
    expect(app.log).toEqual(["erase 1"]);
  });

  test("aborts only the call that it means to", async () => {
    const app = openTracker();
    const execute = await agentOf(app);
    const calling = new AbortController();
    void execute("export", {});
    void execute("send", { id: 1 }, { signal: calling.signal });
    await pass(10);
    calling.abort();
    await pass(5000);
    expect(app.log).toEqual(["exported", "went /settings"]);
  });

  test("takes back an aborted call's card", async () => {
    const app = openTracker();
    const execute = await agentOf(app);
    const calling = new AbortController();
    const done = vi.fn();
    void execute("erase", { id: 1 }, { signal: calling.signal }).then(done);
    await pass();
    expect(app.state().confirmation).toBe("Erase 1?");
    calling.abort();
    app.session.answer(true);
    await pass();
    expect([app.log, app.state().confirmation]).toEqual([[], null]);
    expect(done).toHaveBeenCalledWith(expect.objectContaining({ ok: false }));
  });
});
