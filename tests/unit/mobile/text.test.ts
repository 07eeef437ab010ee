import { expect, onTestFinished, test, vi } from "vitest";
import { defineFunction } from "@/lib/navai/mobile";
import { page } from "@/lib/navai/session/page";
import { sessionOn, toolCall } from "./support";

const SONG = "sing me a song";

/** A session whose transport takes calls in text, and whose service the test plays. */
function typing(options = {}, transportOptions = {}) {
  page.set({ path: null });
  const calls = [];
  const transport = {
    relaysEveryEvent: true,
    carriesText: true,
    connect: vi.fn((target) => void calls.push({ ...target, sent: [] })),
    disconnect: () => void (calls.at(-1).closed = true),
    sendEvent(event) {
      calls.at(-1).sent.push(event);
      if (event.type === "session.update") emit("session.updated");
    },
    ...transportOptions,
  };
  const emit = (type, fields = {}) => calls.at(-1).onEvent({ type, ...fields });
  const erased = vi.fn(() => "Erased.");
  const erase = defineFunction({ description: "Erase it?", confirm: true, run: erased });
  const moduleLoaders = { "erase.ts": async () => ({ erase }) };
  const opened = sessionOn({ transport, typedToModel: true, moduleLoaders, ...options });
  let items = 0;
  async function respond(text, ...output) {
    emit("response.created");
    if (text) emit("response.output_text.done", { item_id: `reply_${++items}`, text });
    emit("response.done", { response: { output } });
    await new Promise((resolve) => setTimeout(resolve));
  }
  return {
    ...{ ...opened, calls, transport, respond, erased },
    lines: () =>
      calls
        .flatMap(({ sent }) => sent.flatMap(({ item }) => item?.content?.[0].text ?? []))
        .filter((text) => !text.startsWith('{"app_data"')),
    state: () => opened.session.store.get(),
    reply: () => opened.session.store.get().transcript.at(-1).text,
  };
}

test("only what the app cannot read goes to the model, over one call in text", async () => {
  const { session, navigate, calls, lines, respond, reply, state } = typing();
  await session.send("open my profile");
  expect([navigate.mock.calls, calls]).toEqual([[["/profile"]], []]);

  await session.send(SONG);
  expect(calls).toMatchObject([{ isText: true }]);
  expect(calls[0].sent[0].session.output_modalities).toEqual(["text"]);
  expect(state()).toMatchObject({ status: "idle", activity: "thinking", capturing: false });
  await respond("La la la.");
  expect([reply(), state().activity]).toEqual(["La la la.", "listening"]);

  await session.send("go home");
  await session.send("somewhere with a picture of me");
  await respond("", toolCall("a", "navigate_to", { target: "profile", final: true }));
  expect(reply()).toBe("Opened profile.");
  expect(lines()).toEqual([SONG, "somewhere with a picture of me"]);
  expect(JSON.stringify(calls[0].sent)).not.toContain("earlier_action");
  expect(calls).toHaveLength(1);
});

test("a question about the page that is already open goes to the model", async () => {
  const { session, lines } = typing({ navigate: (path) => page.set({ path }) });
  page.set({ path: "/" });
  await session.send("where is my profile?");
  expect([page.get().path, lines()]).toEqual(["/profile", []]);
  await session.send("what is my profile?");
  expect(lines()).toEqual(["what is my profile?"]);
});

test.each([
  ["the setting is off", [{ typedToModel: undefined }]],
  ["the transport needs a microphone", [{}, { carriesText: undefined }]],
])("nothing is sent where %s", async (_, given) => {
  const { session, calls, reply } = typing(...given);
  await session.send(SONG);
  expect([calls, reply()]).toEqual([[], expect.stringContaining("could not match")]);
});

test("an answer to the model's question goes to it, and a command does not", async () => {
  const { session, navigate, lines, respond } = typing();
  await session.send(SONG);
  await respond("About which screen?");
  await session.send("profile");
  await respond("And in which key?");
  await session.send("go to my profile");
  expect([lines(), navigate.mock.calls]).toEqual([[SONG, "profile"], [["/profile"]]]);
});

test.each(["go home", "never mind"])(
  "after %j, the model's late calls do nothing",
  async (line) => {
    const { session, navigate, respond, calls } = typing();
    await session.send(SONG);
    await session.send(line);
    await respond("", toolCall("a", "navigate_to", { target: "profile" }));
    expect(navigate).not.toHaveBeenCalledWith("/profile");
    expect(calls[0].sent.filter(({ type }) => type === "response.create")).toHaveLength(1);
  },
);

test("a card takes a typed yes, unless the model asked something else with it", async () => {
  const { session, respond, erased, state } = typing();
  await session.send(SONG);
  await respond("", toolCall("a", "erase", { final: true }));
  await session.send("yes");
  await vi.waitFor(() => expect(erased).toHaveBeenCalledOnce());

  await session.send(SONG);
  await respond("Shall I keep a copy?", toolCall("b", "erase", {}));
  await session.send("yes");
  expect(state()).toMatchObject({ confirmation: "Erase it?", errorCode: "click_required" });
});

test("a question that the visitor has left behind is no rival to a card", async () => {
  const { session, respond, erased } = typing();
  await session.send(SONG);
  await respond("Which one?");
  await session.send("the old one");
  await respond("", toolCall("a", "erase", {}));
  await session.send("yes");
  await vi.waitFor(() => expect(erased).toHaveBeenCalledOnce());
});

test("a function that changes the page itself still gets the model's reply", async () => {
  const moduleLoaders = { "go.ts": async () => ({ wander: () => page.set({ path: "/far" }) }) };
  const { session, respond, calls } = typing({ moduleLoaders });
  page.set({ path: "/" });
  await session.send(SONG);
  await respond("", toolCall("a", "wander", {}));
  expect(calls[0].sent.filter(({ type }) => type === "response.create")).toHaveLength(2);
  expect(JSON.stringify(calls[0].sent[0])).not.toContain("wait_for_user");
});

test("a refused configuration says why", async () => {
  function sendEvent() {
    calls[0].onEvent({ type: "session.created" });
    calls[0].onEvent({ type: "error", error: { param: "session.tools" } });
  }
  const { session, calls, state } = typing({}, { sendEvent });
  await session.send(SONG);
  expect(state().errorCode).toBe("config_refused");
});

test("a card that comes while voice is connecting is read out once it has", async () => {
  let connected;
  const connect = (target) => {
    calls.push({ ...target, sent: [] });
    return new Promise((resolve) => (connected = resolve));
  };
  const { session, calls, state } = typing({}, { connect });
  const starting = session.start();
  await vi.waitFor(() => expect(calls).toHaveLength(1));
  void session.run("erase");
  await vi.waitFor(() => expect(state().confirmation).toBe("Erase it?"));
  expect(calls[0].sent).toEqual([]);
  connected();
  await starting;
  expect(JSON.stringify(calls[0].sent.at(-1))).toMatch(/read_aloud.*Erase it/);
});

test("a refused call says why, and the next line tries again", async () => {
  const fetchImpl = vi.fn(async (url) =>
    url.endsWith("/functions")
      ? Response.json({ items: [] })
      : Response.json({ code: "daily_limit" }, { status: 429 }),
  );
  const { session, state, reply } = typing({ fetchImpl });
  await session.send(SONG);
  expect(state()).toMatchObject({
    status: "idle",
    activity: "listening",
    errorCode: "daily_limit",
  });
  expect(reply()).toContain("could not match");
  await session.send(SONG);
  expect(fetchImpl.mock.calls.filter(([url]) => url.endsWith("secret"))).toHaveLength(2);
});

test("the call ends when voice starts, at a stop, and after a silence", async () => {
  const { session, calls, respond } = typing({ idleTimeoutSeconds: 60 });
  await session.send(SONG);
  await session.start();
  expect(calls.map(({ isText, closed }) => [isText, closed])).toEqual([
    [true, true],
    [undefined, undefined],
  ]);
  await session.stop();

  await session.send(SONG);
  await session.stop();
  expect(calls[2].closed).toBe(true);

  await session.send(SONG);
  vi.useFakeTimers({ shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
  await respond("La.");
  await vi.advanceTimersByTimeAsync(50_000);
  expect(calls[3].closed).toBeUndefined();
  await vi.advanceTimersByTimeAsync(10_000);
  expect(calls[3].closed).toBe(true);
});
