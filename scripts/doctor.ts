// Checks the settings and the route list and, given a key, talks to the configured service.
import { OpenAIRealtimeWebSocket, RealtimeSession } from "@openai/agents/realtime";
import { agent as agentSettings } from "@/ai/agent";
import { loadEnv } from "@/lib/settings/files";
import { withDeadline } from "@/lib/navai/abort";
import { messageOf, NavaiError } from "@/lib/navai/errors";
import type { ClientSecret } from "@/lib/navai/functions/backend-client";
import { createAgents } from "@/lib/navai/realtime/agents";
import type { ServerEvent } from "@/lib/navai/realtime/events";
import { sessionOptions } from "@/lib/navai/realtime/options";
import { routesFor } from "@/lib/navai/routes/access";
import { isOutside, paramsOf } from "@/lib/navai/routes/paths";
import type { NavaiRoute } from "@/lib/navai/routes/types";
import { createRealtimeClientSecret } from "@/lib/navai/server/client-secret";
import { INITIAL_STATE } from "@/lib/navai/session/state";
import { createToolbox } from "@/lib/navai/tools/toolbox";
import { readRoutesFile } from "@/lib/pages/routes-file";
import { routeWarnings } from "@/lib/pages/warnings";
import { toSettings } from "@/lib/settings";
import { warningsFor } from "@/lib/settings/startup";

const TURN_TIMEOUT_MS = 30_000;

const note = (text: string) => console.log(`  ${text.replace(/^\[navai\] /, "")}`);

/** Prints the outcome. Gives the work's result, or nothing if it failed. */
async function check<T>(name: string, work: () => Promise<T>, summarise: (result: T) => string) {
  try {
    const result = await work();
    console.log(`✓ ${name}: ${summarise(result)}`);
    return result;
  } catch (error) {
    console.log(`✗ ${name}`);
    note(messageOf(error).replace(/\b(sk-|ek_)[\w*-]+/g, "$1***"));
    if (error instanceof NavaiError) note(`See ${error.code} in docs/troubleshooting.md.`);
    process.exitCode = 1;
  }
}

/** Asks for a page with the browser's own configuration, but over a WebSocket. */
async function typedTurn(secret: ClientSecret & { calls_url: string }, routes: NavaiRoute[]) {
  const page = routes.filter(({ path }) => !isOutside(path) && !paramsOf(path).length).at(-1);
  const request = page ? `Open the page "${page.name}".` : "Say hello.";
  let opened: string | undefined;
  const toolbox = createToolbox({
    ...agentSettings,
    routes: () => routes,
    navigate: (path) => (opened = path),
  });

  const url = new URL(secret.calls_url.replace(/^http/, "ws").replace(/\/calls$/, ""));
  url.searchParams.set("model", secret.model ?? "");
  const session = new RealtimeSession(
    createAgents(toolbox, secret.instructions)[0],
    sessionOptions(
      new OpenAIRealtimeWebSocket(),
      secret,
      agentSettings,
      () => INITIAL_STATE,
      toolbox.routes,
    ),
  );

  const converse = () =>
    new Promise<string>((resolve, reject) => {
      const fail = (cause: unknown) => reject(new Error(reasonIn(cause)));
      session.on("error", fail);
      session.transport.on("disconnected", () => fail("The service closed the connection."));
      session.transport.once("session.updated", () => session.sendMessage(request));
      session.on("transport_event", (event) => {
        const { response } = event as ServerEvent;
        if (["failed", "incomplete"].includes(response?.status ?? ""))
          fail(response?.status_details);
      });
      session.on("agent_end", (_context, _agent, reply) => {
        const lastItem = session.history.at(-1);
        if (reply && lastItem?.type === "message") resolve(reply);
      });
      session.connect({ apiKey: secret.value, url: url.href }).catch(fail);
    });

  try {
    const late = new NavaiError("openai_timeout");
    const reply = await withDeadline(converse, { ms: TURN_TIMEOUT_MS, late });
    const outcome = `${request} → ${opened ?? "no page"}, ${JSON.stringify(reply)}`;
    if (opened !== page?.path) throw new Error(`The model did not open ${page?.path}. ${outcome}`);
    return outcome;
  } finally {
    session.close();
  }
}

/** The SDK wraps an error in one or more `error` fields. */
function reasonIn(cause: unknown): string {
  const { error, message, code, reason, param } = Object(cause);
  if (error) return reasonIn(error);
  return [message ?? code ?? reason ?? String(cause), param && `(${param})`]
    .filter(Boolean)
    .join(" ");
}

const settings = await check(
  "Settings",
  async () => loadEnv(),
  ({ files }) => `read from ${files.join(", ") || "the environment"}`,
);
const env = settings?.env;
if (env) warningsFor(env, process.env).forEach(note);

const list = await check(
  "Routes",
  () => readRoutesFile(env?.NAVAI_ROUTES_FILE),
  ({ routes, file }) => `${routes.length} in ${file}`,
);
if (list) [...list.warnings, ...routeWarnings(list.routes)].forEach(note);

if (env?.OPENAI_API_KEY) {
  const secret = await check(
    "Secret",
    () => createRealtimeClientSecret(toSettings(env)),
    ({ model, voice }) => `${model} with the voice ${voice}, from ${env.OPENAI_BASE_URL}`,
  );
  if (secret && list) {
    await check("Typed turn", () => typedTurn(secret, routesFor(null, list.routes)), String);
  }
} else if (env) {
  note("No OPENAI_API_KEY, so visitors get the on-device engine. Nothing was sent to OpenAI.");
}
