import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import wavefile from "wavefile";

const folder = mkdtempSync(path.join(tmpdir(), "try-"));
afterAll(() => rmSync(folder, { recursive: true }));

const routes = path.join(folder, "routes.json");
const list = [
  { name: "profile", path: "/profile", description: "Your name and photo." },
  { name: "ticket", path: "/tickets/[id]", description: "One ticket." },
];
writeFileSync(routes, JSON.stringify(list, null, 2));

const run = (args, input = "") =>
  spawnSync(process.execPath, ["--import", "tsx", "scripts/try.ts", "--routes", routes, ...args], {
    input,
    encoding: "utf8",
  });

test("answers one JSON case a line, each from a fresh state", { timeout: 120_000 }, () => {
  const wav = new wavefile.WaveFile(readFileSync("tests/support/speech/open-my-profile.wav"));
  wav.toSampleRate(44_100);
  wav.toBitDepth("24");
  writeFileSync(path.join(folder, "studio.wav"), wav.toBuffer());

  const cases = [
    [{ text: "seven", after: "open ticket" }, { opened: ["/tickets/7"] }],
    [{ text: "seven" }, { opened: [], approved: null }],
    [
      { text: "delete my profile", spoken: true },
      { opened: [], offered: ["/profile"] },
    ],
    [{ text: "yes", confirming: true }, { approved: true }],
    [{ text: "yeah", spoken: true, confirming: true }, { approved: null }],
    [{ text: "scroll down" }, { ran: [{ name: "scroll", payload: { direction: "down" } }] }],
    [{ wav: path.join(folder, "studio.wav") }, { opened: ["/profile"] }],
    [{ wav: routes }, { error: expect.stringContaining("is not a WAV file") }],
    [{ txet: "home" }, { error: "a case needs text or wav" }],
  ];
  const { stdout, status } = run(
    ["--json"],
    cases.map(([each]) => JSON.stringify(each)).join("\r\n"),
  );
  const answers = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(answers).toMatchObject(cases.map(([, expected]) => expected));
  expect(status).toBe(1);
});

test("explains a miss, and names the line that would have helped", { timeout: 60_000 }, () => {
  const { stdout } = run(["open my public profile"]);
  expect(stdout).toMatch(/\/profile +says the name "profile", but "public" is unexplained/);
  expect(stdout).toContain(
    'routes.json:3, add synonyms: ["public profile"] to the entry "profile".',
  );
});
