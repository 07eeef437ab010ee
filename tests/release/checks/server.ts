import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { cleanEnv, startApp } from "../../support/app";
import { startRealtimeServer } from "../../support/realtime/server";
import { fixtureBuild, installApp, type Defer } from "../workspace";

/** The server entry under plain node:http, with none of the optional peers. */
export async function checkServerEntry(defer: Defer) {
  const dir = await installApp("server");
  const installed = readdirSync(path.join(dir, "node_modules")).filter((name) => name[0] !== ".");
  assert.deepEqual(installed, [
    "chrono-node",
    "dom-accessibility-api",
    "jiti",
    "navai-runtime",
    "stemmer",
    "zod",
  ]);

  const realtime = await startRealtimeServer();
  defer(() => realtime.close());
  const env = cleanEnv(dir, realtime.env);
  const server = spawn(process.execPath, ["server.js"], { cwd: dir, env, stdio: [0, "pipe", 2] });
  defer(() => server.kill());
  const [port] = await once(server.stdout!, "data", { signal: AbortSignal.timeout(30_000) });

  async function ask(route: string, body?: object, Authorization = "Bearer member") {
    const response = await fetch(`http://127.0.0.1:${Number(port)}/navai/${route}`, {
      method: body ? "POST" : "GET",
      headers: { Authorization, "Content-Type": "application/json" },
      body: JSON.stringify(body),
    });
    return { status: response.status, ...(await response.json()) };
  }
  assert.equal((await ask("realtime/client-secret", {}, "")).status, 401);
  assert.equal((await ask("realtime/client-secret", {})).value, realtime.mints[0].value);
  assert.equal((await ask("functions")).items[0].name, "double");
  const double = (n: unknown) =>
    ask("functions/execute", { function_name: "double", payload: { n } });
  assert.equal((await double(21)).result, 42);
  assert.match((await double("x")).details, /^n: /);
}

/** NAVAI's own published client against the template's handlers. */
export async function checkNavaiClient(defer: Defer) {
  const [dir, build] = await Promise.all([
    // With scripts off, like every install here: NAVAI's would edit package.json.
    installApp("navai-client", { runtime: false }),
    fixtureBuild(),
  ]);
  const realtime = await startRealtimeServer();
  defer(() => realtime.close());
  const app = await startApp({ dir: build, env: realtime.env });
  defer(app.stop);
  const { createNavaiBackendClient } = await import(
    pathToFileURL(path.join(dir, "client.js")).href
  );
  const client = createNavaiBackendClient({ apiBaseUrl: app.url });

  const secret = await client.createClientSecret({ voice: "cedar", language: "Spanish" });
  const [{ value, expiresAt, session }] = realtime.mints;
  assert.deepEqual([secret.value, secret.expires_at], [value, expiresAt]);
  assert.equal(session.audio?.output?.voice, "cedar");
  assert.match(session.instructions ?? "", /Spanish/);

  const { functions, warnings } = await client.listFunctions();
  assert.deepEqual(warnings, []);
  assert.ok(functions.some(({ name }) => name === "shout"));

  const execute = (functionName: string, payload: object | null = null) =>
    client.executeFunction({ functionName, payload });
  assert.equal(await execute("shout", { args: ["hello"] }), "HELLO");
  assert.deepEqual(await execute("mailer_send", { constructorArgs: ["a"], methodArgs: ["b"] }), {
    from: "a",
    to: "b",
  });
  await assert.rejects(execute("invented"), /Unknown or disallowed function/);
  // It has no way to ask the visitor, so a function that needs their yes must not run.
  await assert.rejects(execute("ship_parcel", { city: "Oslo" }), /confirmation/);
  assert.deepEqual(await execute("count_parcels"), { shipped: 0 });
}
