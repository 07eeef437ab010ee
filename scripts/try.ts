// Shows what the app does with a line of text or a WAV file, and why. See docs/matching.md.
import { createInterface } from "node:readline";
import { parseArgs } from "node:util";
import { messageOf } from "@/lib/navai/errors";
import { loadApp } from "./try/app";
import { visit } from "./try/visit";

try {
  const { values: flags } = parseArgs({
    options: { json: { type: "boolean" }, routes: { type: "string" } },
  });
  const app = await loadApp(flags.routes, null);
  for (const warning of app.warnings) console.warn(warning);
  for await (const line of createInterface({ input: process.stdin })) {
    if (line.trim()) console.log(JSON.stringify(await visit(app, JSON.parse(line))));
  }
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
