import { expect, test, vi } from "vitest";
import { browserEngine } from "@/lib/navai/browser-speech/engine";
import { localesFor } from "@/lib/navai/browser-speech/find";
import { needsBrowserSpeech } from "@/lib/navai/browser-speech/needed";
import { lend } from "@/lib/navai/session/page";
import { installRecogniser } from "@/tests/support/speech-recognition";
import { openSession, pass } from "./support";

const SPANISH = { packs: { "es-ES": "available" } };

async function listen(browser = SPANISH, settings = {}, habits = {}) {
  const opened = [];
  const session = openSession((path) => opened.push(path));
  vi.stubGlobal("window", { isSecureContext: true });
  vi.stubGlobal("navigator", { languages: ["en-US"] });
  vi.spyOn(console, "warn").mockImplementation(() => {});
  const recogniser = Object.assign(installRecogniser(structuredClone(browser)), habits);
  const openMicrophone = vi.fn(() => ({ track: { readyState: "live" }, ready: { play() {} } }));
  await (await session.assistant()).prepare();
  void session.start(async () => browserEngine({ language: "es", openMicrophone, ...settings }));
  await pass(10);
  return { session, recogniser, opened, openMicrophone, state: session.store.get };
}

/** Puts up a card, and gives the function that it guards. */
async function ask(session) {
  const run = vi.fn();
  const options = { description: "Pays.", confirm: "¿Pagar?", run };
  lend("actions", { rank: 1, name: "pay", options });
  void session.run("pay");
  await pass();
  expect(session.store.get().confirmation).toBe("¿Pagar?");
  return run;
}

test("only a site's language other than English needs the browser", () => {
  expect([undefined, "", "en", "EN-gb"].filter(needsBrowserSpeech)).toEqual([]);
  expect(["es", "de-AT", "enm"].every(needsBrowserSpeech)).toBe(true);
});

test("a locale is the site's, then the visitor's, then the usual one", () => {
  expect(localesFor("es", ["en-US", "es-MX", "es"])).toEqual(["es-MX", "es-ES"]);
  expect(localesFor("de-at", ["de-DE"])).toEqual(["de-AT", "de-DE"]);
});

test("it listens again after each silence, and stop ends that", async () => {
  const { session, recogniser, opened, state } = await listen();
  for (const error of Array(6).fill(["no-speech", undefined]).flat()) {
    await pass(5000);
    recogniser.live().end(error);
  }
  await pass(10);
  recogniser.say("abre notes");
  await pass(10);
  expect([opened, state().status]).toEqual([["/notes"], "connected"]);
  session.stop();
  await pass(10_000);
  expect(recogniser.live()).toBeUndefined();
});

test("a final result that repeats or grows counts once, and one said again counts again", async () => {
  const { recogniser, state } = await listen();
  const heard = () => state().transcript.flatMap(({ kind, text }) => (kind === "user" ? text : []));
  recogniser.finish(["abre", "abre notes", "abre notes"]);
  await pass(10);
  recogniser.finish(["abre notes"]);
  await pass(2000);
  expect(heard()).toEqual(["abre notes"]);
  recogniser.say("abre notes");
  await pass(10);
  expect(heard()).toEqual(["abre notes", "abre notes"]);
});

test("a recogniser that keeps its final result back is stopped after a pause", async () => {
  const { recogniser, opened } = await listen();
  recogniser.begin("abre notes");
  await pass(1000);
  expect(opened).toEqual([]);
  await pass(1000);
  expect(opened).toEqual(["/notes"]);
});

test("words that it is unsure of are only offered", async () => {
  const { recogniser, opened, state } = await listen();
  recogniser.say("abre notes", 0.2);
  await pass(10);
  expect([opened, state().choices.map(({ name }) => name)]).toEqual([[], ["notes"]]);
});

test("it outlasts a short failure, and reports one that lasts", async () => {
  const { recogniser, state } = await listen();
  recogniser.live().end("network");
  await pass(1000);
  expect([state().status, !!recogniser.live()]).toEqual(["connected", true]);
  recogniser.failsWith = "network";
  recogniser.live().end("network");
  await pass(10_000);
  expect(state()).toMatchObject({ status: "error", errorCode: "recogniser_failed" });
  expect(recogniser.sessions).toHaveLength(5);
});

test.each([
  ["not-allowed", "mic_denied"],
  ["audio-capture", "mic_missing"],
  ["service-not-allowed", "language_unsupported"],
])("%s ends the session as %s", async (failsWith, errorCode) => {
  const { state } = await listen(SPANISH, {}, { failsWith });
  expect(state()).toMatchObject({ status: "error", errorCode });
});

test("a recogniser that refuses phrases goes on without them", async () => {
  const { recogniser, state } = await listen(SPANISH, {}, { refusesPhrases: true });
  await pass(500);
  expect([state().status, recogniser.live().phrases]).toEqual(["connected", []]);
});

test.each([
  ["has no pack", {}],
  ["never answers", { ...SPANISH, hangs: true }],
  ["cannot keep audio local", { prefixed: true }],
])("a browser that %s gets audio only if the owner allows it", async (_, browser) => {
  const refused = await listen(browser);
  await pass(3000);
  expect(refused.state().errorCode).toBe("language_unsupported");
  expect(refused.recogniser.sessions).toEqual([]);

  const allowed = await listen(browser, { remoteRecognition: true });
  await pass(3000);
  expect(allowed.state()).toMatchObject({ status: "connected", recogniser: "remote" });
  for (const { openMicrophone } of [refused, allowed]) expect(openMicrophone).not.toBeCalled();
});

test("a pack is preferred to a remote recogniser, and one that fails is reported", async () => {
  const browser = { packs: { "es-ES": "downloadable" } };
  const allowed = await listen(browser, { remoteRecognition: true });
  allowed.recogniser.finishDownload(true);
  await pass(10);
  expect(allowed.recogniser.live().processLocally).toBe(true);

  const { recogniser, state } = await listen(browser);
  recogniser.finishDownload(false);
  await pass(10);
  expect(state()).toMatchObject({ errorCode: "language_pack_failed", progress: null });
});

test("mute forgets half a sentence, and push to talk listens only while held", async () => {
  const { session, recogniser, opened, state } = await listen();
  recogniser.begin("abre notes");
  session.setMuted(true);
  await pass(5000);
  expect([opened, recogniser.live(), state().activity]).toEqual([[], undefined, "listening"]);

  session.store.set({ muted: false, preferences: { ...state().preferences, pushToTalk: true } });
  await pass(10);
  expect(recogniser.live()).toBeUndefined();
  session.setTalking(true);
  recogniser.begin("abre notes");
  session.setTalking(false);
  await pass(10);
  expect([opened, recogniser.live()]).toEqual([["/notes"], undefined]);
});

test("it reads replies in the site's language, and does not listen meanwhile", async () => {
  const voices = ["en-US", "es-ES"].map((lang) => ({ lang, localService: true }));
  const speak = vi.fn();
  vi.stubGlobal("speechSynthesis", { getVoices: () => voices, speak, cancel() {} });
  vi.stubGlobal("SpeechSynthesisUtterance", class {});
  const { session, recogniser, state } = await listen();
  session.store.set({ preferences: { ...state().preferences, speakReplies: true } });
  recogniser.say("qué puedo decir");
  await pass(10);
  const [utterance] = speak.mock.lastCall;
  expect([utterance.lang, recogniser.live()]).toEqual(["es-ES", undefined]);
  utterance.onend();
  await pass(500);
  expect(recogniser.live()).toBeDefined();
});

test("only a deliberate, sure and final yes, begun after the card, confirms", async () => {
  const { session, recogniser, state } = await listen();
  recogniser.begin("sí");
  const run = await ask(session);
  const notEnough = [
    () => recogniser.finish(["sí"]),
    () => recogniser.say("vale"),
    () => recogniser.say("sí", 0.3),
    () => recogniser.say("mañana sí"),
    () => (recogniser.begin("sí"), recogniser.live().end("network")),
  ];
  for (const speak of notEnough) {
    await pass(1000);
    speak();
    await pass(1000);
    expect(state().confirmation, String(speak)).toBe("¿Pagar?");
  }
  recogniser.say("sí");
  await pass(10);
  expect(run).toHaveBeenCalledOnce();
});

test("a yes that is reported just after the card may have begun before it", async () => {
  const { session, recogniser, state } = await listen();
  await ask(session);
  await pass(200);
  recogniser.say("sí");
  await pass(10);
  expect(state().confirmation).toBe("¿Pagar?");
});
