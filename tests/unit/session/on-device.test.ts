import { expect, test, vi } from "vitest";
import { converse } from "@/lib/navai/on-device/converse";
import { lend } from "@/lib/navai/session/page";
import { openSession, pass } from "./support";

test("on the device, speech that began before the card does not answer it", async () => {
  const session = openSession();
  const run = vi.fn();
  const options = { description: "Erases it.", confirm: "Erase it?", run };
  lend("actions", { rank: 0, name: "erase", options });
  const worker = Object.assign(new EventTarget(), { postMessage() {} });
  await session.start(async () => async (context) => ({ interrupt: converse(worker, context) }));
  async function post(data) {
    worker.dispatchEvent(new MessageEvent("message", { data }));
    await pass(100);
  }

  await post({ type: "ready" });
  await post({ type: "speech", startedAt: Date.now() });
  void session.run("erase");
  await pass(100);
  await post({ type: "text", text: "Yes." });
  expect(run).not.toHaveBeenCalled();
  expect(session.store.get().transcript.at(-1)).toMatchObject({ text: "Say yes or no." });

  await post({ type: "speech", startedAt: Date.now() });
  await post({ type: "text", text: "Yes." });
  expect(run).toHaveBeenCalledOnce();
});
