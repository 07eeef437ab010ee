import { expect, test, vi } from "vitest";
import { createListener } from "@/lib/navai/on-device/listener";
import { SAMPLE_RATE } from "@/lib/navai/on-device/resample";

// Here a word is a steady level, so that a test can tell which audio was read.
const WORDS = ["", "settings", "privacy", "help", "talk"];
const sound = (word, ms) => new Float32Array((ms * SAMPLE_RATE) / 1000).fill(WORDS.indexOf(word));

function setUp(loading = Promise.resolve()) {
  const texts: string[] = [];
  const onError = vi.fn();
  const read = vi.fn(async ({ audio, amidTalk }) => {
    const text = [...new Set(audio)].flatMap((level) => WORDS[level] || []).join(" ");
    const heard = { text: amidTalk ? `${text}, amid talk` : text };
    return { complete: text !== "settings", heard, isTalk: text === "talk" };
  });
  const onSpeech = vi.fn();
  const createDetector = () => async (frame) => Math.sign(frame[0]);
  const ears = loading.then(() => ({ createDetector, read }));
  const listener = createListener(SAMPLE_RATE, ears, {
    onSpeech,
    onText: ({ text }) => texts.push(text),
    onError,
  });
  async function play(word, ms) {
    for (let played = 0; played < ms; played += 32) await listener.push(sound(word, 32));
  }
  return { listener, play, texts, read, onSpeech, onError };
}

test("acts on a complete command at a short pause, with one decode", async () => {
  const { play, texts, read } = setUp();
  await play("help", 320);
  await play("", 128);
  expect(texts).toEqual([]);
  await play("", 64);
  expect(texts).toEqual(["help"]);
  await play("", 1024);
  expect(texts).toEqual(["help"]);
  expect(read).toHaveBeenCalledOnce();
});

test("waits when a longer name could follow", async () => {
  const { play, texts } = setUp();
  await play("settings", 320);
  await play("", 512);
  await play("privacy", 320);
  await play("", 1024);
  await play("settings", 320);
  await play("", 1024);
  expect(texts).toEqual(["settings privacy", "settings"]);
});

test("reads again at a pause but not between words, and acts on that if it is complete", async () => {
  const { play, texts, read } = setUp();
  const again = vi.fn(async () => ({ complete: true, heard: { text: "help" } }));
  read.mockResolvedValue({ complete: false, heard: { text: "kelp" }, again });
  await play("help", 320);
  await play("", 128);
  await play("help", 320);
  expect(again).not.toHaveBeenCalled();
  await play("", 192);
  expect(texts).toEqual(["help"]);
});

test("speech that resumes during a decode cancels that reading", async () => {
  const { listener, play, texts, read } = setUp();
  read.mockImplementationOnce(async () => {
    void listener.push(sound("", 192));
    void listener.push(sound("privacy", 320));
    return { complete: true, heard: { text: "help" } };
  });
  await play("help", 320);
  await play("", 1024);
  expect(texts).toEqual(["help privacy"]);
});

test("keeps the last minute of what is said while the models load", async () => {
  let loaded;
  const { listener, texts } = setUp(new Promise((resolve) => (loaded = resolve)));
  for (const word of ["privacy", "help", "settings"]) {
    void listener.push(sound(word, 320));
    void listener.push(sound("", 25_600));
  }
  loaded();
  await listener.push(sound("", 32));
  expect(texts).toEqual(["help", "settings"]);
});

test("no pause ends an utterance while push-to-talk is down", async () => {
  const { listener, play, texts } = setUp();
  listener.hold(true);
  await play("help", 320);
  await play("", 2048);
  await play("privacy", 320);
  await play("", 320);
  expect(texts).toEqual([]);
  listener.hold(false);
  await play("", 32);
  expect(texts).toEqual(["help privacy"]);
});

test("muting drops half a sentence, and only that", async () => {
  const { listener, play, texts } = setUp();
  await play("settings", 320);
  listener.forget();
  await play("", 1024);
  await play("help", 320);
  await play("", 1024);
  expect(texts).toEqual(["", "help"]);
});

test("talk of more than 15 seconds is never decoded", async () => {
  const { play, texts, read } = setUp();
  await play("help", 16_000);
  await play("", 1024);
  expect(texts).toEqual([""]);
  expect(read).not.toHaveBeenCalled();
});

test.each([
  [640, 800, "help, amid talk"],
  [640, 1280, "help"],
  [3200, 3200, "help, amid talk"],
  [16_000, 3200, "help, amid talk"],
  [16_000, 4160, "help"],
])("after %i ms of talk and %i ms of quiet, it hears: %s", async (talkMs, quietMs, text) => {
  const { play, texts } = setUp();
  await play("talk", talkMs);
  await play("", quietMs);
  await play("help", 320);
  await play("", 1024);
  expect(texts.at(-1)).toBe(text);
});

test("says how long ago speech began that had to wait", async () => {
  const { listener, onSpeech } = setUp();
  void listener.push(sound("help", 320));
  await listener.push(sound("", 960));
  expect(onSpeech).toHaveBeenCalledExactlyOnceWith(1280);
});

test("reports a failing model", async () => {
  const { play, read, onError } = setUp();
  read.mockRejectedValue(new Error("Out of memory"));
  await play("help", 320);
  await play("", 1024);
  expect(onError).toHaveBeenCalledExactlyOnceWith(new Error("Out of memory"));
});
