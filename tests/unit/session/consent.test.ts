import { describe, expect, test, vi } from "vitest";
import { lend } from "@/lib/navai/session/page";
import { openSession, pass, startCall } from "./support";

const TRANSCRIPTION = "conversation.item.input_audio_transcription";

/** A call in which `erase` asks "Erase it?" */
async function callWithErase(options = {}, isLoud = () => false) {
  const session = openSession();
  const run = vi.fn();
  const erase = { description: "Erases it.", confirm: "Erase it?", run, ...options };
  lend("actions", { rank: 0, name: "erase", options: erase });
  const call = await startCall(session, isLoud);
  let items = 0;

  /** Call the result to deliver the transcript. */
  async function speak() {
    const item_id = `speech_${++items}`;
    for (const step of ["speech_started", "speech_stopped", "committed"]) {
      await call.emit(`input_audio_buffer.${step}`, { item_id });
    }
    return (transcript) => call.emit(`${TRANSCRIPTION}.completed`, { item_id, transcript });
  }

  async function modelSays(transcript, ending = "stopped") {
    await call.emit("response.created");
    await call.emit("output_audio_buffer.started");
    const item_id = `reply_${++items}`;
    await call.emit("response.output_audio_transcript.done", { item_id, transcript });
    await call.emit("response.done");
    if (ending) await call.emit(`output_audio_buffer.${ending}`);
  }

  return {
    session,
    call,
    speak,
    modelSays,
    hear: async (transcript) => (await speak())(transcript),
    showCard: () => call.respondWith(["erase"]),
    outcome: () => (run.mock.calls.length ? "ran" : (session.store.get().confirmation ?? "gone")),
    caption: () => session.store.get().transcript.at(-1).text,
  };
}

const WAITING = "Erase it?";

test.each(["Yeah.", "Okay.", "Sure."])(
  "%s is asked about when spoken, and approves when typed",
  async (word) => {
    const { session, showCard, hear, outcome, caption } = await callWithErase();
    await showCard();
    await hear(word);
    expect([outcome(), caption()]).toEqual([WAITING, "Say yes or no."]);
    await session.send(word);
    await pass();
    expect(outcome()).toBe("ran");
  },
);

describe("the question", () => {
  test("is read out once, with a sound, in a response that can call nothing", async () => {
    const { call, showCard, modelSays, hear, outcome } = await callWithErase();
    await showCard();
    expect(call.sent.at(-1).response).toMatchObject({ tools: [], tool_choice: "none" });
    await modelSays(WAITING);
    await hear("Is dinner ready?");
    await hear("Uh, yes, erase it.");
    expect(outcome()).toBe("ran");
    expect(call.readOuts()).toEqual([WAITING]);
    expect(call.chimes).toEqual(["question", "question"]);
  });

  test("waits for the model's own words to end, and is dropped with its card", async () => {
    const { session, call, showCard, modelSays } = await callWithErase();
    await modelSays("One moment.", null);
    await showCard();
    expect(call.readOuts()).toEqual([]);
    session.answer(false);
    await call.emit("output_audio_buffer.stopped");
    expect(call.readOuts()).toEqual([]);
  });

  test("takes a yes while it is being read, and then falls silent", async () => {
    const { call, showCard, hear, outcome } = await callWithErase();
    await showCard();
    await call.emit("response.created");
    await call.emit("output_audio_buffer.started");
    for (const delta of ["Er", "ase "]) {
      await call.emit("response.output_audio_transcript.delta", { item_id: "reading", delta });
    }
    await hear("Yes.");
    expect(outcome()).toBe("ran");
    await pass(50);
    const types = call.sent.map(({ type }) => type);
    expect(types).toEqual(expect.arrayContaining(["output_audio_buffer.clear", "response.cancel"]));
  });

  test.each([
    ["Order two desk lamps for ninety-eight dollars?", "ran"],
    ["Order 2 times Desk lamp for $98.00?", "ran"],
    ["Order 3 × Desk lamp for $98.00?", "waits"],
    ["Order two mugs for ninety-eight dollars?", "waits"],
    ["Order 2 × Desk lamp for $98.00? And a mug?", "waits"],
  ])("read as %j, with a yes, %s", async (words, expected) => {
    const confirm = "Order 2 × Desk lamp for $98.00?";
    const { showCard, modelSays, hear, outcome } = await callWithErase({ confirm });
    await showCard();
    await modelSays(words);
    await hear("Yes.");
    expect(outcome()).toBe(expected === "ran" ? "ran" : confirm);
  });

  test("that times out is told apart from one that is refused", async () => {
    const { call, showCard, modelSays, hear } = await callWithErase();
    await showCard();
    await modelSays(WAITING);
    await hear("No, wait.");
    await showCard();
    await modelSays(WAITING);
    await pass(30_000);
    expect(call.outputs().map(({ details }) => details)).toEqual([
      "The visitor did not confirm, so nothing was done.",
      "No answer came in time, so nothing was done.",
    ]);
  });

  test.each(["spoken", "typed"])(
    "gives way to a %s correction, which the model gets",
    async (how) => {
      const { session, call, showCard, modelSays, hear, outcome } = await callWithErase();
      await showCard();
      await modelSays(WAITING);
      await (how === "spoken" ? hear : session.send)("Make that the other note.");
      await pass();
      expect(outcome()).toBe("gone");
      expect(call.outputs()).toMatchObject([{ ok: false, skipped: true }]);
      expect(call.followUps()).toBe(1);
      await showCard();
      expect(outcome()).toBe(WAITING);
    },
  );
});

test("the assistant's own voice, heard through the loudspeaker, approves nothing", async () => {
  const { call, showCard, modelSays, hear, outcome } = await callWithErase();
  await modelSays("Yes, erasing it now.", null);
  await showCard();
  await hear("Yes.");
  expect(outcome()).toBe(WAITING);
  await call.emit("output_audio_buffer.stopped");
  await hear("Yes.");
  expect(outcome()).toBe(WAITING);
  await pass(500);
  await hear("Yes.");
  expect(outcome()).toBe("ran");
});

test("nor does that voice where the transport reports no playback", async () => {
  const { call, showCard, hear, outcome } = await callWithErase();
  await call.emit("response.output_audio_transcript.done", { transcript: "Yes, erasing it." });
  await showCard();
  await pass(1000);
  await hear("Yes.");
  expect(outcome()).toBe(WAITING);
  await pass(1000);
  await hear("Yes.");
  expect(outcome()).toBe("ran");
});

test("words that are neither yes nor no are told how to answer", async () => {
  const { showCard, hear, outcome, caption } = await callWithErase();
  await showCard();
  await hear("Is dinner ready?");
  expect([outcome(), caption()]).toEqual([WAITING, "Say yes or no."]);
  await hear("Yes, go ahead.");
  expect(outcome()).toBe("ran");
});

test("a transport that hides when speech began asks for a click", async () => {
  const { session, call, showCard, outcome } = await callWithErase();
  await showCard();
  await call.emit(`${TRANSCRIPTION}.completed`, { item_id: "speech", transcript: "Yes." });
  expect([outcome(), session.store.get().errorCode]).toEqual([WAITING, "click_required"]);
});

describe("speech that began before the card", () => {
  test.each(["Yes.", "No."])("settles nothing: %s", async (word) => {
    const { showCard, speak, outcome } = await callWithErase();
    const transcribe = await speak();
    await showCard();
    await transcribe(word);
    expect(outcome()).toBe(WAITING);
  });

  test("does not answer a second card with the same question", async () => {
    const { session, showCard, speak, outcome } = await callWithErase();
    await showCard();
    const transcribe = await speak();
    session.answer(false);
    await pass();
    await showCard();
    await transcribe("Yes.");
    expect(outcome()).toBe(WAITING);
  });

  test("approves nothing when the service reports it only afterwards", async () => {
    const { showCard, hear, outcome } = await callWithErase({}, () => true);
    await showCard();
    await hear("Yes.");
    expect(outcome()).toBe(WAITING);
    await pass(1000);
    await hear("Yes.");
    expect(outcome()).toBe("ran");
  });

  test("approves nothing with push-to-talk", async () => {
    const { call, showCard, outcome } = await callWithErase();
    async function release(item_id) {
      call.turns.setHearing(false);
      await call.emit("input_audio_buffer.committed", { item_id });
      await call.emit(`${TRANSCRIPTION}.completed`, { item_id, transcript: "Yes." });
    }
    call.turns.setHearing(true);
    await showCard();
    await release("early");
    expect(outcome()).toBe(WAITING);
    call.turns.setHearing(true);
    await release("answer");
    expect(outcome()).toBe("ran");
  });
});

test("a yes that more words follow approves nothing", async () => {
  const { showCard, speak, hear, outcome } = await callWithErase();
  await showCard();
  const transcribe = await speak();
  await hear("But only the first page.");
  await transcribe("Yes.");
  expect(outcome()).toBe(WAITING);
});

describe("a yes that may be for the model", () => {
  test.each([
    ["asks, then the card appears", ["Shall I back it up?", "card"]],
    ["asks, goes on, then the card appears", ["Back it up?", "One moment.", "card"]],
    ["asks while the card waits", ["card", "Shall I back it up?"]],
    ["invites one with no question mark", ["card", "Say yes for a backup."]],
    ["adds a question to the card's", ["card", "A backup too? Erase it?"]],
  ])("never approves, however often it is given, when the model %s", async (_, steps) => {
    const { session, showCard, modelSays, hear, outcome } = await callWithErase();
    for (const step of steps) await (step === "card" ? showCard() : modelSays(step));
    await hear("Yes.");
    await hear("Yes.");
    await session.send("yes");
    await pass();
    expect(outcome()).toBe(WAITING);
    await hear("No.");
    expect(outcome()).toBe("gone");
  });

  test("has the card read again, and counts once that was heard to its end", async () => {
    const { call, showCard, modelSays, hear, outcome } = await callWithErase();
    await showCard();
    await modelSays("Shall I back it up?");
    await hear("Yes.");
    await pass(1);
    expect(call.readOuts()).toEqual([WAITING, WAITING]);

    await modelSays("Erase it?", "cleared");
    // A response that is cut short still reports its words, once playback is over.
    await call.emit("response.output_audio_transcript.done", { transcript: "Erase it?" });
    await hear("Yes.");
    expect(outcome()).toBe(WAITING);
    await modelSays("Erase it?");
    await hear("Yes.");
    expect(outcome()).toBe("ran");
  });

  test("leaves the card to a click once the model has misread it twice", async () => {
    const { session, showCard, modelSays, hear, outcome } = await callWithErase();
    await showCard();
    for (const words of ["Back it up?", "Erase that?", "Erase this?"]) {
      expect(session.store.get().needsClick).toBe(false);
      await modelSays(words);
      await hear("Yes.");
    }
    expect([outcome(), session.store.get().errorCode]).toEqual([WAITING, "click_required"]);
  });

  test("leaves the card to a click when the call drops", async () => {
    const { session, call, showCard, modelSays, outcome } = await callWithErase();
    await showCard();
    await modelSays("Shall I back it up?");
    await call.emit("error", { error: { code: "session_expired" } });
    await session.send("yes");
    await pass();
    expect([outcome(), session.store.get().needsClick]).toEqual([WAITING, true]);
  });

  test("is not one that follows a question which the visitor has dealt with", async () => {
    const { showCard, modelSays, hear, outcome } = await callWithErase();
    await modelSays("Which note?");
    await hear("The first.");
    await modelSays("One moment.");
    await showCard();
    await hear("Yes.");
    expect(outcome()).toBe("ran");
  });
});

test("a failed transcript is reported and logged, until the card is answered", async () => {
  const log = vi.spyOn(console, "warn").mockImplementation(() => {});
  const { session, call, showCard } = await callWithErase();
  await showCard();
  const error = { code: "audio_unintelligible" };
  await call.emit(`${TRANSCRIPTION}.failed`, { item_id: "speech", error });
  expect(session.store.get().errorCode).toBe("transcription_failed");
  expect(log).toHaveBeenCalledWith("[navai] transcription_failed:", error);
  session.answer(true);
  await pass();
  expect(session.store.get().errorCode).toBeNull();
});

test("a function that demands a click takes no yes, but takes a no", async () => {
  const { session, showCard, hear, outcome } = await callWithErase({ confirmBy: "click" });
  await showCard();
  await hear("Yes.");
  await session.send("yes");
  expect(outcome()).toBe(WAITING);
  expect(session.store.get()).toMatchObject({ needsClick: true, errorCode: "click_required" });
  await hear("No.");
  expect(outcome()).toBe("gone");

  await showCard();
  session.answer(true);
  await pass();
  expect(outcome()).toBe("ran");
});

test.each([
  ["comes out empty", { confirm: () => "" }],
  ["is left out beside confirmBy", { confirm: undefined, confirmBy: "click" }],
])("a question that %s still shows a card", async (_, options) => {
  const { showCard, outcome } = await callWithErase(options);
  await showCard();
  expect(outcome()).toBe("Erases it.");
});
