import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { afterAll, beforeEach, expect, test } from "vitest";
import { NAVAI_ROUTE_ITEMS } from "../fixture/ai/routes";
import { cleanEnv, ROOT } from "../support/app";
import { NO_CREDIT } from "../support/realtime/faults";
import { startRealtimeServer } from "../support/realtime/server";

const realtime = await startRealtimeServer();
beforeEach(() => realtime.reset());
afterAll(() => realtime.close());

const NAVAI_ROUTES_FILE = "tests/fixture/ai/routes.ts";

async function doctor(env) {
  const child = spawn(process.execPath, ["--import", "tsx", "scripts/doctor.ts"], {
    cwd: ROOT,
    env: cleanEnv(ROOT, { NAVAI_ROUTES_FILE, ...env }),
  });
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { code, output: stdout + stderr };
}

test("with no key it checks the routes and contacts nobody", async () => {
  const { code, output } = await doctor({ OPENAI_BASE_URL: realtime.baseUrl, NAVAI_GUESTS: "1" });
  expect(output).toContain("NAVAI_GUESTS is not a setting");
  expect(output).toContain(`✓ Routes: ${NAVAI_ROUTE_ITEMS.length} in ${NAVAI_ROUTES_FILE}`);
  expect(output).toContain("on-device engine");
  expect(code).toBe(0);
  expect(realtime.requests).toEqual([]);
});

test("with a key it holds one turn, configured as the browser would", async () => {
  realtime.turns.push(
    { say: "One moment.", calls: [{ name: "navigate_to", args: { target: "draft" } }] },
    { say: "It is open." },
  );
  const { code, output } = await doctor({
    ...realtime.env,
    OPENAI_REALTIME_VOICE: "cedar",
    OPENAI_REALTIME_LANGUAGE: "Catalan",
  });
  expect(output).toContain('✓ Typed turn: Open the page "draft". → /draft, "It is open."');
  expect(code).toBe(0);
  expect(realtime.refusals).toEqual([]);
  expect(realtime.calls[0].session).toMatchObject({
    instructions: expect.stringContaining("Catalan"),
    tracing: null,
    audio: { output: { voice: "cedar" }, input: { transcription: { model: "gpt-transcribe" } } },
  });
});

test.each([
  ["a wrong setting", { OPENAI_REALTIME_VOICE: "nova" }, {}, /✗ Settings[^]*VOICE is "nova"/],
  ["a wrong key", { OPENAI_API_KEY: "sk-mistyped" }, {}, /✗ Secret[^]*openai_bad_key/],
  ["no credit", {}, { faults: { mint: NO_CREDIT } }, /✗ Secret[^]*credit has run out/],
  [
    "a refused configuration",
    {},
    { faults: { config: "refuse" } },
    /✗ Typed turn[^]*session\.tools/,
  ],
  ["a failed response", {}, { turns: [{ fail: true }] }, /✗ Typed turn[^]*server_error/],
  ["a cut-off response", {}, { turns: [{ cutOff: "content_filter" }] }, /content_filter/],
  ["a model that only talks", {}, { turns: [{ say: "No." }] }, /did not open \/draft/],
])("it names %s and exits with 1", async (_name, env, script, expected) => {
  Object.assign(realtime, script);
  const { code, output } = await doctor({ ...realtime.env, ...env });
  expect(output).toMatch(expected);
  expect(output).not.toMatch(/sk-\w/);
  expect(code).toBe(1);
});
