// Checks the settings and the route list and, given a key, talks to the configured service.
import { messageOf, NavaiError } from "@/lib/navai/errors";
import { isOutside, paramsOf } from "@/lib/navai/routes/paths";
import { createRealtimeClientSecret } from "@/lib/navai/server/client-secret";
import { toSettings } from "@/lib/settings";
import { askModel } from "./model-call";
import { project } from "./project";
import { loadApp } from "./try/app";
import { describeCost } from "./try/model";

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
    if (error instanceof NavaiError)
      note(`See ${error.code} in ${project.names.docs}/troubleshooting.md.`);
    process.exitCode = 1;
  }
}

/** Asks the model for a page. */
async function typedTurn(secret: Parameters<typeof askModel>[1], routesFile?: string) {
  const app = await loadApp(routesFile, null);
  const page = app.routes.filter(({ path }) => !isOutside(path) && !paramsOf(path).length).at(-1);
  const text = page ? `Open the page "${page.name}".` : "Say hello.";
  const turn = await askModel(app, secret, { text });
  const opened = turn.opened.at(-1);
  const summary = `${text} → ${opened ?? "no page"}, ${JSON.stringify(turn.replies.at(-1) ?? "")}`;
  if (opened !== page?.path) throw new Error(`The model did not open ${page?.path}. ${summary}`);
  return { ...turn, summary };
}

const settings = await check(
  "Settings",
  async () => project.loadEnv(),
  ({ files }) => `read from ${files.join(", ") || "the environment"}`,
);
const env = settings?.env;
if (env) (await project.envWarnings()).forEach(note);

const list = await check(
  "Routes",
  () => project.readRoutes(env?.NAVAI_ROUTES_FILE),
  ({ routes, file }) => `${routes.length} in ${file}`,
);
if (list) [...list.warnings, ...(await project.routeWarnings(list))].forEach(note);

if (project.findModels) await check("Models", project.findModels, (folder) => `in ${folder}`);

if (env?.OPENAI_API_KEY) {
  const secret = await check(
    "Secret",
    () => createRealtimeClientSecret(toSettings(env)),
    ({ model, voice }) => `${model} with the voice ${voice}, from ${env.OPENAI_BASE_URL}`,
  );
  if (secret && list) {
    const turn = await check(
      "Typed turn",
      () => typedTurn(secret, env.NAVAI_ROUTES_FILE),
      ({ summary }) => summary,
    );
    if (turn) note(describeCost(turn));
    const refused = turn?.events.filter((event) => event.type === "setting_refused") ?? [];
    if (refused.length) console.log("! Refused settings: calls work, but each starts later");
    for (const { setting, reason } of refused) note(`${setting}: ${reason}`);
  }
} else if (env) {
  note("No OPENAI_API_KEY, so visitors get the on-device engine. Nothing was sent to OpenAI.");
}
