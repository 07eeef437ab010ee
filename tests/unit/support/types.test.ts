import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

test("the loopback server's events fit the openai package's types", { timeout: 120_000 }, () => {
  const program = ts.createProgram([path.resolve("tests/support/realtime/server.ts")], {
    strict: true,
    noUncheckedIndexedAccess: true,
    skipLibCheck: true,
    noEmit: true,
    types: ["node"],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
  });
  const problems = ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
    );
  expect(problems).toEqual([]);
});
