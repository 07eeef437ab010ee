import { writeFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { startApp, type Env } from "../support/app";
import { buildDir } from "../support/build";
import type { Driver } from "./driver";
import { openFirefox } from "./firefox";
import { missingFor, type Engine } from "./programs";
import { startSound, type Sound } from "./sound";
import { openWebKit } from "./webkit";

export { expect };

const DOCK = `document.querySelector("[data-voice-status]")`;

function visitorIn(driver: Driver, { say, microphoneIsOpen }: Sound) {
  const expectThat = (expression: string) => expect.poll(() => driver.evaluate(expression));
  const expectStatus = (status: string) =>
    expectThat(`${DOCK}.dataset.voiceStatus + ": " + ${DOCK}.innerText`).toMatch(
      new RegExp(`^${status}:`),
    );
  const press = (name: string) =>
    driver.click(`//*[@data-voice-status]//button[@aria-label="${name}" or .="${name}"]`);

  return {
    evaluate: driver.evaluate,
    say,
    expectThat,
    expectPage: (path: string) => expectThat("location.pathname").toBe(path),
    expectInDock: (text: string) => expectThat(`${DOCK}.innerText`).toContain(text),
    press,
    type: (command: string) => driver.submit(`//*[@aria-label="Type a command"]`, command),
    async open(url: string) {
      await driver.goto(url);
      // A click on HTML that React has not yet taken over does nothing.
      await expectThat(`Object.keys(${DOCK}).join()`).toContain("__reactFiber");
    },
    async start() {
      await press("Start voice");
      await expectStatus("connected");
      await expect.poll(microphoneIsOpen, "the microphone is open").toBe(true);
    },
    async stop() {
      await press("Stop voice");
      await expectStatus("idle");
      await expect.poll(microphoneIsOpen, "the microphone is free").toBe(false);
    },
    async photograph(name: string) {
      writeFileSync(base.info().outputPath(`${name}.png`), await driver.screenshot());
    },
  };
}

/** Errors come in order, so an error of our own shows that all the others have arrived. */
async function expectQuietConsole(driver: Driver) {
  await driver.evaluate(`console.error("the last line")`);
  await expect.poll(async () => (await driver.errors()).at(-1)).toContain("the last line");
  expect((await driver.errors()).slice(0, -1), "errors in the console").toEqual([]);
}

type Fixtures = {
  engine: Engine;
  visitor: ReturnType<typeof visitorIn>;
  /** Serves the fixture app with these settings, and gives its address. */
  serve(env?: Env): Promise<string>;
};

export const test = base.extend<Fixtures>({
  engine: ["firefox", { option: true }],

  async serve({}, use) {
    let app: Awaited<ReturnType<typeof startApp>> | undefined;
    await use(async (env) => (app = await startApp({ dir: buildDir("fixture"), env })).url);
    await app?.stop();
  },

  async visitor({ engine }, use, testInfo) {
    const missing = missingFor(engine);
    testInfo.skip(missing.length > 0, `Found no ${missing.join(", ")}.`);
    const sound = await startSound();
    const driver = await (engine === "firefox" ? openFirefox : openWebKit)(sound.env);
    const visitor = visitorIn(driver, sound);
    try {
      await use(visitor);
      if (testInfo.errors.length) await visitor.photograph("failure");
      await expectQuietConsole(driver);
    } finally {
      await driver.close();
      await sound.stop();
    }
  },
});
