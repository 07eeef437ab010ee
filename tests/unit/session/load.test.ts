import { expect, test, vi } from "vitest";
import { loadAssistant } from "@/lib/navai/session/load-assistant";
import { createVoiceSession } from "@/lib/navai/session/session";

function sessionWith(content) {
  const options = () => ({ navigate() {}, ...content });
  const backend = { listing: Promise.resolve({ functions: [], warnings: [] }) };
  return createVoiceSession({
    settings: options,
    loadAssistant: (host) => loadAssistant(host, options, backend),
  });
}

test("a function whose script did not download is loaded again", async () => {
  const load = vi.fn(async () => ({ ring: () => "Rang." })).mockRejectedValueOnce("Offline.");
  const session = sessionWith({ moduleLoaders: { "ring.ts": load } });
  expect(await session.run("ring")).toMatchObject({ ok: false });
  expect(await session.run("ring")).toMatchObject({ result: "Rang." });
});

test.each([
  [true, "Edited."],
  [false, "Rang."],
])("with reload = %s, a function edited after its first use says %j", async (reload, result) => {
  const exported = { ring: () => "Rang." };
  const session = sessionWith({ reload, moduleLoaders: { "ring.ts": async () => exported } });
  await session.run("ring");
  exported.ring = () => "Edited.";
  expect(await session.run("ring")).toMatchObject({ result });
});
