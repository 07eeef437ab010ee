import puppeteer from "puppeteer-core";
import type { Driver } from "./driver";
import { FIREFOX, pathOf } from "./programs";

const PREFERENCES = {
  "media.navigator.permission.disabled": true,
  // Puppeteer's default is a microphone that plays a tone.
  "media.navigator.streams.fake": false,
  // The loopback server listens on 127.0.0.1 alone, so Firefox must call from there too.
  "media.peerconnection.ice.loopback": true,
  "media.peerconnection.ice.force_interface": "lo",
  "media.peerconnection.ice.obfuscate_host_addresses": false,
};

/** Firefox over WebDriver BiDi. */
export async function openFirefox(env: NodeJS.ProcessEnv): Promise<Driver> {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: pathOf(FIREFOX),
    extraPrefsFirefox: PREFERENCES,
    env,
    defaultViewport: { width: 1100, height: 720 },
    timeout: 120_000,
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(60_000);

  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(String(error)));
  page.on("console", (line) => line.type() === "error" && errors.push(line.text()));
  const find = (xpath: string) => page.locator(`xpath/${xpath}`);

  return {
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    click: (xpath) => find(xpath).click(),
    submit: (xpath, text) =>
      find(xpath)
        .click()
        .then(() => page.keyboard.type(`${text}\n`)),
    errors: async () => errors,
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
