import { installRecogniser } from "../support/speech-recognition";
import { expect, test } from "../support/test";

test.use({ locale: "es-MX" });

/** The fixture's ai/agent.ts reads these, so that one build can be a site in any language. */
async function open(page, dock, settings, browser) {
  await page.addInitScript((given) => (window.agentSettings = given), settings);
  await page.addInitScript(installRecogniser, browser);
  await page.goto("/");
  await dock.hydrated();
}

async function say(page, text) {
  await page.waitForFunction(() => window.recogniser.live());
  await page.evaluate((said) => window.recogniser.say(said), text);
}

const orb = (dock) => dock.root.locator("[aria-keyshortcuts]");

test("a Spanish site downloads the pack, and then hears on the device", async ({
  page,
  dock,
  resources,
}) => {
  await open(page, dock, { language: "es" }, { packs: { "es-ES": "downloadable" } });
  await expect(dock.root).toContainText("Local: el audio no sale");
  await orb(dock).hover();
  await dock.root.getByRole("textbox").fill("ayuda");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL("/help");
  expect(await page.evaluate(() => window.recogniser.asked), "asked before a click").toBe(0);

  await orb(dock).click();
  await expect(dock.root.getByRole("progressbar")).toHaveText(/paquete de idioma/);
  expect(await resources.opened()).toMatchObject({ tracks: 0, workers: 0 });
  await page.evaluate(() => window.recogniser.finishDownload(true));
  await dock.expectStatus("connected");
  expect(await page.evaluate(() => ({ ...window.recogniser.live() }))).toMatchObject({
    lang: "es-ES",
    processLocally: true,
    hasTrack: true,
    phrases: expect.arrayContaining([{ phrase: "pedidos", boost: 2 }]),
  });

  await say(page, "abre mis pedidos");
  await expect(page).toHaveURL("/orders");
  await say(page, "erase the note compra");
  await expect(dock.confirmation).toBeVisible();
  // A yes in the card's first half second may have begun before it.
  await page.waitForTimeout(600);
  await say(page, "sí");
  await expect(page.locator("html")).toHaveAttribute("data-ran", "erased:compra");

  await orb(dock).click();
  await resources.expectNoneLive();
  expect(await page.evaluate(() => !!window.recogniser.live())).toBe(false);
});

test("where nothing can hear the language, it says so and typing works", async ({
  page,
  dock,
  resources,
}) => {
  await open(page, dock, { language: "de" }, { prefixed: true });
  await orb(dock).click();
  await expect(dock.alert).toContainText("Tippe deinen Befehl");
  expect(await page.evaluate(() => window.recogniser.sessions)).toEqual([]);
  expect(await resources.opened()).toMatchObject({ tracks: 0, workers: 0 });
  await dock.button("Befehl eingeben").click();
  await page.keyboard.type("öffne help");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL("/help");
});

test("with the owner's leave a remote recogniser hears, and the dock says so first", async ({
  page,
  dock,
  resources,
}) => {
  await open(page, dock, { language: "es", remoteRecognition: true }, { prefixed: true });
  const notice = dock.root.getByText("El audio va al fabricante del navegador");
  await orb(dock).hover();
  await expect(notice).toBeVisible();
  await orb(dock).click();
  await say(page, "ve a ajustes");
  await expect(page).toHaveURL("/settings");
  await expect(notice).toBeVisible();
  expect(await page.evaluate(() => window.recogniser.live().lang)).toBe("es-MX");
  expect(await resources.opened(), "a phone has one microphone").toMatchObject({ tracks: 0 });
});

test("a site with no language keeps English voice for a Spanish browser", async ({
  page,
  dock,
  microphone,
}) => {
  await open(page, dock, {}, { packs: { "es-MX": "available" } });
  await expect(dock.root).toContainText("Local, en inglés");
  microphone.willHear(0.3, "open-my-profile");
  await orb(dock).click();
  await expect(page).toHaveURL("/profile", { timeout: 40_000 });
  expect(await page.evaluate(() => window.recogniser.sessions)).toEqual([]);
});

test.describe("with a key", () => {
  test.use({ withKey: true });

  test("a call speaks and is transcribed in the site's language, or else the dock's", async ({
    page,
    dock,
    realtime,
  }) => {
    for (const [language, code] of [
      [undefined, "es"],
      ["de", "de"],
    ]) {
      await open(page, dock, { language }, {});
      await orb(dock).click();
      await dock.expectStatus("connected");
      const { session } = await realtime.nextCall();
      expect(session.audio.input.transcription.languages).toEqual([code]);
      expect(session.instructions).toMatch(new RegExp(`Reply in \\w+ \\(${code}\\)`));
    }
  });
});
