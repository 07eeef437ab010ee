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

const doctor = (env) => runScript(["scripts/doctor.ts"], env);

async function runScript(args, env) {
  const child = spawn(process.execPath, ["--import", "tsx", ...args], {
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

test("it names a refused transcriber, and goes on with another", async () => {
  realtime.faults.setting = ({ audio }) =>
    audio?.input?.transcription?.model === "mine" && "session.audio.input.transcription.model";
  realtime.turns.push({ calls: [{ name: "navigate_to", args: { target: "draft", final: true } }] });
  const { code, output } = await doctor({
    ...realtime.env,
    OPENAI_REALTIME_TRANSCRIPTION_MODEL: "mine",
  });
  expect(output).toMatch(/✓ Typed turn[^]*Refused settings[^]*transcription: .*gpt-transcribe/);
  expect(code).toBe(0);
});

test("try --model prints the model's calls and their cost, and needs a key", async () => {
  const args = ["scripts/try.ts", "--model", "--language", "de", "wo ist mein Entwurf"];
  expect((await runScript(args, {})).output).toContain("needs OPENAI_API_KEY");

  realtime.turns.push(
    { calls: [{ name: "navigate_to", args: { target: "draft" } }] },
    { say: "Hier." },
  );
  const { code, output } = await runScript(args, realtime.env);
  expect(output).toMatch(
    /Calls +navigate_to {"target":"draft"}\nOpens +\/draft\nReply +"Hier."\nOutcome +done\nCost +2 responses, 300 tokens, about \$0.0024/,
  );
  expect(code).toBe(0);
  const [call] = realtime.calls;
  expect(call.messages).toContain("user: wo ist mein Entwurf");
  expect(call.session.instructions).toMatch(/- draft \(\/draft\)[^]*Reply in German/);
  expect(realtime.refusals).toEqual([]);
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
