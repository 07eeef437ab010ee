import { expect, test, vi } from "vitest";
import { lend } from "@/lib/navai/session/page";
import { openSession, pass, startCall } from "./support";

const TRANSCRIBED = "conversation.item.input_audio_transcription.completed";

async function callWithErase(confirm: unknown = "Erase it?") {
  const session = openSession();
  const run = vi.fn();
  lend("actions", { rank: 0, name: "erase", options: { description: "Erases it.", confirm, run } });
  const call = await startCall(session);
  async function hear(item_id, transcript) {
    await call.emit("input_audio_buffer.speech_started", { item_id });
    await call.emit("input_audio_buffer.speech_stopped", { item_id });
    await call.emit("input_audio_buffer.committed", { item_id });
    await call.emit(TRANSCRIBED, { item_id, transcript });
  }
  return { session, run, call, hear };
}

test("the assistant's own voice, heard through the loudspeaker, approves nothing", async () => {
  const { run, call, hear } = await callWithErase();
  await call.emit("output_audio_buffer.started");
  const transcript = "Sure, erasing it now.";
  await call.emit("response.output_audio_transcript.done", { item_id: "said", transcript });
  await call.respondWith(["erase"]);
  await hear("echo", "Sure.");
  expect(run).not.toHaveBeenCalled();

  await hear("visitor", "Yes.");
  expect(run).toHaveBeenCalledOnce();
});

test("a push-to-talk yes that began before the question approves nothing", async () => {
  const { run, call } = await callWithErase();
  async function release(item_id) {
    call.turns.setHearing(false);
    await call.emit("input_audio_buffer.committed", { item_id });
    await call.emit(TRANSCRIBED, { item_id, transcript: "Yes." });
  }
  call.turns.setHearing(true);
  await call.respondWith(["erase"]);
  await release("early");
  expect(run).not.toHaveBeenCalled();

  call.turns.setHearing(true);
  await release("answer");
  expect(run).toHaveBeenCalledOnce();
});

test("a question that comes out empty still shows a card", async () => {
  const { session, call } = await callWithErase(() => "");
  await call.respondWith(["erase"]);
  expect(session.store.get().confirmation).toBe("Erases it.");
});

test("an interruption that comes too late is no error", async () => {
  const session = openSession();
  const call = await startCall(session);
  await call.emit("response.created");
  await call.emit("output_audio_buffer.started");
  await session.send("Never mind that.");
  await call.emit("response.done");
  const code = "response_cancel_not_active";
  await call.emit("error", { error: { type: "invalid_request_error", code, event_id: null } });
  expect(call.followUps()).toBe(1);
  expect(session.store.get().error).toBeNull();
});

test("a service that falls silent in mid-response is called again", async () => {
  const session = openSession();
  const call = await startCall(session);
  await call.emit("response.created");
  await pass(20_000);
  expect(session.store.get()).toMatchObject({ reconnecting: true, activity: "listening" });
  await pass(250);
  expect(session.store.get()).toMatchObject({ status: "connected", reconnecting: false });
});

test("speech that gets no answer is asked about, and then the service is called again", async () => {
  const session = openSession();
  const call = await startCall(session);
  await call.emit("input_audio_buffer.speech_started");
  await call.emit("input_audio_buffer.speech_stopped");
  await pass(5000);
  expect(call.followUps()).toBe(1);
  await pass(20_000);
  expect(session.store.get().reconnecting).toBe(true);
});

test.each(["input_audio_buffer.speech_started", "output_audio_buffer.started"])(
  "a service that falls silent after %s does not keep the microphone open",
  async (type) => {
    const session = openSession();
    await (await startCall(session)).emit(type);
    await pass(60_000);
    expect(session.store.get().activity).toBe("listening");
    await pass(120_000);
    expect(session.store.get()).toMatchObject({ status: "idle", endedBy: "idle" });
  },
);
