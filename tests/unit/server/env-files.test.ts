import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";

// In a process of its own, since loading changes process.env for good. It reloads as `next dev` does.
const SCRIPT = `
  const folder = process.argv[1];
  require("./lib/settings/files.ts").loadEnv(folder);
  const first = { ...process.env };
  require("@next/env").loadEnvConfig(folder, true, console, true);
  JSON.stringify({ first, reloaded: process.env });
`;

function load(files: Record<string, string | Buffer>, shell = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), "env-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, bytes] of Object.entries(files)) writeFileSync(path.join(folder, name), bytes);
  const args = ["--require", "tsx/cjs", "--print", SCRIPT, folder];
  const env = { ...process.env, NODE_ENV: "development", ...shell };
  return JSON.parse(String(execFileSync(process.execPath, args, { env, stdio: "pipe" })));
}

const wide = (text: string) => Buffer.from(text, "utf16le");
const joined = (...parts: (string | Buffer)[]) => Buffer.concat(parts.map((p) => Buffer.from(p)));
const [TONE, GREETING] = ["OPENAI_REALTIME_VOICE_TONE=cálido\r\n", 'GREETING="上\n一日"\r\n'];

test.each([
  ["UTF-8 with a BOM", `\uFEFF${TONE}${GREETING}`],
  ["an ANSI comment", joined(Buffer.from("# año\n", "latin1"), TONE, GREETING)],
  ["PowerShell's >", wide(`\uFEFF${TONE}\r\n${GREETING}`)],
  ["big-endian UTF-16", wide(`\uFEFF${TONE}${GREETING}`).swap16()],
  [
    "PowerShell's >> after the example",
    joined(readFileSync(".env.example"), wide(TONE + GREETING)),
  ],
  ["UTF-8 added to UTF-16", joined(wide(`\uFEFF${TONE}`), GREETING)],
])("reads a file with %s", (_, bytes) => {
  const values = { OPENAI_REALTIME_VOICE_TONE: "cálido", GREETING: "上\n一日" };
  expect(load({ ".env.local": bytes })).toMatchObject({ first: values, reloaded: values });
});

test("a UTF-16 file keeps its rank among the files and the shell, and its $references", () => {
  const files = {
    ".env": "A=env\nB=env\nC=env\nD=env\nE=$A!",
    ".env.local": wide("\uFEFFA=local\r\nB=local\r\nC=local\r\nF=$C"),
    ".env.development.local": "B=development",
  };
  const values = { A: "local", B: "development", C: "shell", D: "env", E: "local!", F: "shell" };
  expect(load(files, { C: "shell" })).toMatchObject({ first: values, reloaded: values });
});

test.each([
  ["an ANSI value", Buffer.from("# año\nA=Español\n", "latin1")],
  ["UTF-16 added to an unfinished line", joined("A=1\nB=22", wide("C=3\r\n"))],
])("refuses %s, and names the line", (_, bytes) => {
  expect(() => load({ ".env.local": bytes })).toThrow(".env.local is not UTF-8 (line 2)");
});
