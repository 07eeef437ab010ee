import { expect, test, vi } from "vitest";
import { z } from "zod";
import { lend, page } from "@/lib/navai/session/page";
import { REPLIES } from "@/lib/navai/session/replies";
import { openSession, pass, startCall } from "./support";

const lendAction = (name, options, rank = 0) =>
  lend("actions", { rank, name, options: { description: "A page's action.", ...options } });

/** A router that takes a moment to render the notes page, which lends an action. */
const slowRouter = (run) => (path) =>
  void setTimeout(() => {
    lendAction("add_note", { phrases: ["add a note"], run });
    page.set({ path });
  }, 200);

test("a call waits for the navigation before it in the same response", async () => {
  const call = await startCall(openSession(slowRouter(() => "Added.")));
  await call.respondWith(["navigate_to", { target: "notes" }], ["add_note"]);
  await pass(200);
  expect(call.outputs()).toMatchObject([{ path: "/notes" }, { result: "Added." }]);
  expect(call.followUps()).toBe(1);
});

test("a typed command waits for the navigation before it", async () => {
  const run = vi.fn();
  const session = openSession(slowRouter(run));
  void session.send("go to notes");
  await pass(50);
  void session.send("add a note");
  await pass(200);
  expect(run).toHaveBeenCalledOnce();
});

test("an action that left with its page does not run when confirmed", async () => {
  const session = openSession();
  const run = vi.fn();
  const takeBack = lendAction("erase", { confirm: true, run });
  const outcome = session.run("erase");
  await pass();
  takeBack();
  session.answer(true);
  expect(await outcome).toMatchObject({ ok: false });
  expect(run).not.toHaveBeenCalled();
});

test("while a confirmation waits, only a page named for sure opens, and nothing else is asked", async () => {
  const navigate = vi.fn();
  const session = openSession(navigate);
  lendAction("erase", { confirm: true, run() {} });
  void session.run("erase");
  await pass();
  const { hear } = await session.assistant();
  for (const unsure of ["open the votes", "open the notez", "open the fridge"]) {
    const reply = hear(unsure);
    await pass(5000);
    expect(await reply, unsure).toBeUndefined();
  }
  await session.send("notes or home");
  expect(session.store.get()).toMatchObject({ choices: [], confirmation: expect.any(String) });
  expect(session.store.get().transcript.at(-1).text).toBe(REPLIES.notUnderstood);
  expect(navigate).not.toHaveBeenCalled();

  void hear("open the notes");
  await pass();
  expect(navigate).toHaveBeenCalledExactlyOnceWith("/notes");
});

test.each([
  ["the latest render", "Erase A?", "Erased after the edit."],
  ["nothing if the question has changed", "Erase B?", expect.stringContaining("changed")],
])("a yes runs %s", async (_, confirm, reply) => {
  const session = openSession();
  const takeBack = lendAction("erase", { phrases: ["erase"], confirm: "Erase A?", run() {} });
  void session.send("erase");
  await pass();
  takeBack();
  lendAction("erase", { confirm, run: () => "Erased after the edit." });
  session.answer(true);
  await pass();
  expect(session.store.get().transcript.at(-1).text).toEqual(reply);
});

test("an input that JSON schema cannot describe still works", async () => {
  const session = openSession();
  const input = z.object({ day: z.coerce.date() });
  lendAction("pick_day", { input, run: ({ day }) => day.getUTCFullYear() });
  expect(await session.run("pick_day", { day: "2030-01-31" })).toMatchObject({ result: 2030 });
});

test("a render does not reorder what the model is told", async () => {
  const { toolbox } = await openSession().assistant();
  const takeBack = lendAction("first", { run() {} }, 1);
  lendAction("second", { run() {} }, 2);
  const brief = toolbox.brief();
  takeBack();
  lendAction("first", { run() {} }, 1);
  expect(toolbox.brief()).toEqual(brief);
});

test("going back or forward never leaves the site", async () => {
  const session = openSession();
  const go = vi.fn();
  vi.stubGlobal("history", { go });
  vi.stubGlobal("navigation", { canGoBack: false, canGoForward: false });
  for (const command of ["go back", "go forward"]) {
    void session.send(command);
    await pass(1000);
    expect(session.store.get().transcript.at(-1).text).toMatch(/no page/);
  }
  expect(go).not.toHaveBeenCalled();
});

test("a page's action replaces the built-in function of its name", async () => {
  const session = openSession();
  lendAction("scroll", { run: () => "Scrolled the map." });
  expect(await session.run("scroll")).toMatchObject({ result: "Scrolled the map." });
});

test("stopping drops a call that waits for a navigation", async () => {
  const navigate = vi.fn();
  const session = openSession(navigate);
  const call = await startCall(session);
  await call.respondWith(["navigate_to", { target: "notes" }], ["navigate_to", { target: "home" }]);
  session.stop();
  await pass(3000);
  expect(navigate.mock.calls).toEqual([["/notes"]]);
});

test("a question can be answered while the server's functions cannot be listed", async () => {
  const session = openSession((path) => page.set({ path }), true);
  await session.send("open ticket");
  await session.send("7");
  expect(page.get().path).toBe("/tickets/7");
});

test.each([
  ["speech", (call) => call.emit("input_audio_buffer.speech_started")],
  ["push-to-talk", (call) => call.turns.setHearing(true)],
])("state that keeps changing is sent once, when %s begins", async (_, begin) => {
  const call = await startCall(openSession());
  for (let second = 1; second <= 30; second++) {
    page.set({ context: [{ rank: 0, name: "second", value: second }] });
    await pass(1000);
  }
  await begin(call);
  await pass();
  expect(call.messages().filter((text) => text.includes("second"))).toEqual([
    expect.stringContaining('"second":30'),
  ]);
});
