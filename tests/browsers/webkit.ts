import { freePort } from "../support/app";
import { until } from "../support/until";
import type { Driver } from "./driver";
import { startProgram } from "./programs";

const ENTER = "\uE007";

/** This driver gives no console log, so the page keeps one from the moment it has loaded. */
const KEEP_ERRORS = `(() => {
  window.errors = [];
  const keep = (...parts) => errors.push(parts.join(" "));
  console.error = keep;
  addEventListener("error", (event) => keep(event.message ?? event.target.outerHTML), true);
  addEventListener("unhandledrejection", (event) => keep(event.reason));
  addEventListener("securitypolicyviolation", (event) => keep("Blocked", event.blockedURI));
})()`;

/** WebKitGTK's MiniBrowser over classic WebDriver, on a screen of its own. */
export async function openWebKit(env: NodeJS.ProcessEnv): Promise<Driver> {
  const screen = startProgram("Xvfb", ["-displayfd", "1", "-nolisten", "tcp"], env);
  const display = await until(
    "Xvfb",
    () => (screen.assertRunning(), screen.printed.stdout),
    60_000,
  );
  const port = await freePort();
  const DISPLAY = `:${display.trim()}`;
  const driver = startProgram("WebKitWebDriver", [`--port=${port}`], { ...env, DISPLAY });

  async function send(path: string, body?: object, method = body ? "POST" : "GET") {
    const url = `http://127.0.0.1:${port}${path}`;
    const response = await fetch(url, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}. ${value.message}`);
    return value;
  }
  const isReady = () => (driver.assertRunning(), send("/status").catch(() => false));
  await until("WebKitWebDriver", isReady, 60_000);

  const alwaysMatch = { timeouts: { implicit: 60_000, script: 60_000 } };
  const session = `/session/${(await send("/session", { capabilities: { alwaysMatch } })).sessionId}`;
  const evaluate = (expression: string) =>
    send(`${session}/execute/sync`, { script: `return ${expression}`, args: [] });
  async function find(xpath: string) {
    const element = await send(`${session}/element`, { using: "xpath", value: xpath });
    return `${session}/element/${Object.values(element)[0]}`;
  }

  return {
    goto: (url) => send(`${session}/url`, { url }).then(() => evaluate(KEEP_ERRORS)),
    evaluate,
    click: async (xpath) => send(`${await find(xpath)}/click`, {}),
    submit: async (xpath, text) => send(`${await find(xpath)}/value`, { text: text + ENTER }),
    errors: () => evaluate("errors"),
    screenshot: async () => Buffer.from(await send(`${session}/screenshot`), "base64"),
    async close() {
      await send(session, undefined, "DELETE").catch(() => {});
      await driver.stop();
      await screen.stop();
    },
  };
}
