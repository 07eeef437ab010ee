// Shows what the app does with a line of text or a WAV file, and why. See docs/matching.md.
import { existsSync } from "node:fs";
import { createInterface } from "node:readline";
import { parseArgs } from "node:util";
import { z } from "zod";
import { ERROR_MESSAGES, messageOf } from "@/lib/navai/errors";
import { describeIssues } from "@/lib/navai/schema";
import { MAX_TYPED_LENGTH } from "@/lib/navai/session/session";
import { project } from "./project";
import { loadApp, type App } from "./try/app";
import { explain } from "./try/explain";
import { visit } from "./try/visit";

const USAGE = `${project.names.try} "a request" | recording.wav
  --model           put the text to the Realtime model, which needs a key and costs a cent or two
  --spoken          take the text as speech, which may be talk in the room
  --after TEXT      type this first, such as "open order"
  --confirming      with a confirmation waiting
  --from PATH       on this page
  --language CODE   as a visitor with this language
  --role NAME       signed in, with this role (--role member for none in particular)
  --routes FILE     with another route list
  --json            read one JSON case a line from standard input, and print one answer a line`;

const text = { type: "string" } as const;
const flag = { type: "boolean" } as const;
const OPTIONS = {
  ...{ spoken: flag, confirming: flag, json: flag, model: flag },
  ...{ after: text, from: text, language: text, routes: text },
  role: { ...text, multiple: true },
} as const;

const jsonCase = z
  .object({
    ...{ text: z.string(), wav: z.string(), after: z.string() },
    ...{ from: z.string(), language: z.string(), spoken: z.boolean(), confirming: z.boolean() },
  })
  .partial()
  .refine((each) => "text" in each || "wav" in each, "a case needs text or wav");

async function answer(app: App, line: string) {
  const parsed = jsonCase.safeParse(JSON.parse(line));
  if (!parsed.success) throw new Error(describeIssues(parsed.error.issues));
  return { ...(await visit(app, parsed.data)), decisions: undefined };
}

/** A faulty case gets an `error`, so that each answer stays on its own case's line. */
async function answerEachLine(app: App) {
  for await (const line of createInterface({ input: process.stdin })) {
    if (!line.trim()) continue;
    const outcome = await answer(app, line.trim()).catch((error: unknown) => {
      process.exitCode = 1;
      return { error: messageOf(error) };
    });
    console.log(JSON.stringify(outcome));
  }
}

try {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const { json, model, routes, role: roles, ...circumstances } = values;
  const request = positionals.join(" ").trim();
  if (!request && !json) throw new Error(USAGE);
  const { spoken, after, confirming } = circumstances;
  if (model && (json || spoken || after || confirming)) {
    throw new Error("--model takes one line of text, with --from, --language, --role or --routes.");
  }

  const file = routes ?? project.loadEnv().env.NAVAI_ROUTES_FILE;
  const app = await loadApp(file, roles ? { id: "try", name: "Visitor", roles } : null);
  // The server would fall back on the default list, but here that answers another question.
  if (routes && app.listWarnings.length)
    throw new Error(app.listWarnings[0]?.replace(/ Using .*/, ""));
  for (const warning of [
    ...app.listWarnings,
    ...app.warnings,
    ...(routes ? [] : app.lookupWarnings),
  ])
    console.warn(warning);

  const isFile = /\.wav$/i.test(request) || (/\.\w+$/.test(request) && existsSync(request));
  if (json) await answerEachLine(app);
  else if (model) {
    if (isFile) throw new Error("--model takes text, not a recording.");
    if (request.length > MAX_TYPED_LENGTH) throw new Error(ERROR_MESSAGES.too_long);
    const { tryModel } = await import("./try/model");
    console.log(await tryModel(app, { from: "/", ...circumstances, text: request }));
  } else {
    const given = isFile ? { wav: request } : { text: request };
    console.log(explain(await visit(app, { ...circumstances, ...given }), app.file));
    for (const route of app.unchecked) {
      console.log(
        `\nThe lookup for ${route} reads the request through Next.js, so it was left out.`,
      );
    }
  }
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
