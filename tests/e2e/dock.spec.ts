import { expectAccessible } from "../support/axe";
import { expect, test } from "../support/test";

const boxOf = (page) => page.getByRole("textbox", { name: "Type a command" });

test("typed commands, choices and the card work by keyboard alone", async ({ page, dock }) => {
  const { keyboard } = page;
  const box = boxOf(page);
  const enter = (text) => keyboard.insertText(text).then(() => keyboard.press("Enter"));
  await page.goto("/");
  await expect(dock.root).toContainText("On-device: audio stays here");
  await dock.startButton.focus();
  await keyboard.press("Tab");

  await enter("go back");
  await expect(dock.root).toContainText("This site has no page in that direction.");

  await enter("go to profile");
  await expect(page).toHaveURL("/profile");
  await expect(dock.root).toContainText("Opened profile.");
  await expect(box).toBeFocused();
  // Next.js announces the page, so the caption does not.
  await expect(dock.root.locator("[aria-live=polite]")).toBeEmpty();

  await enter("open the blue orders");
  await expect(dock.root.locator("[aria-live=polite]")).toHaveText("Did you mean orders?");
  await keyboard.press("Tab");
  await keyboard.press("Tab");
  await expect(dock.button("orders")).toBeFocused();
  await keyboard.press("Enter");
  await expect(page).toHaveURL("/orders");
  await expect(page.getByRole("main")).toBeFocused();

  await box.focus();
  await enter("erase the note old");
  await expect(dock.confirmation).toHaveAccessibleName("Erase the note old?");
  await keyboard.press("Enter");
  await expectAccessible(page);
  await keyboard.press("Escape");
  await expect(dock.root).toContainText("Cancelled.");

  await enter("erase the note new");
  await expect(dock.confirmation).toBeVisible();
  for (let tabs = 0; tabs < 3; tabs++) await keyboard.press("Tab");
  await keyboard.press("Enter");
  await expect(page.locator("html")).toHaveAttribute("data-ran", "erased:new");
  await expect(box).toBeFocused();

  await keyboard.press("Tab");
  await keyboard.press("Enter");
  await expect(page.getByRole("log")).toContainText("Open page · /orders");
  await expect(page.getByRole("log")).toContainText("erase note · Not done");
  await dock.button("erase the note …").press("Enter");
  await keyboard.insertText("mine");
  await expect(box).toHaveValue("erase the note mine");
  await keyboard.press("Escape");
  await expect(page.getByRole("log")).toBeHidden();
  await expect(dock.button("Voice panel")).toBeFocused();
});

test("choices that were dismissed or left behind take no answer", async ({ page, dock }) => {
  await page.goto("/");
  for (const moveOn of [dock.button("Dismiss"), page.getByRole("link", { name: "help" })]) {
    await dock.type("open the blue orders");
    await expect(dock.button("orders")).toBeVisible();
    await moveOn.click();
    await expect(dock.button("orders")).toBeHidden();
    await dock.type("yes");
    await expect(dock.root).toContainText("could not match");
  }
});

test("text typed before hydration, or too long, is kept", async ({ page, dock }) => {
  const box = boxOf(page);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/_next/**/*.js", (route) => released.then(() => route.continue()));
  await page.goto("/", { waitUntil: "commit" });
  await box.fill("go to help");
  await box.press("Enter");
  release();
  await dock.hydrated();
  await expect(box).toHaveValue("go to help");
  await dock.button("Send").click();
  await expect(page).toHaveURL("/help");
  await expect(box).toHaveValue("");

  await dock.type("a".repeat(1001));
  await expect(dock.alert).toContainText("1,000 characters");
  await expect(box).toHaveValue("a".repeat(1001));
  await dock.button("Dismiss").press("Enter");
  await expect(dock.alert).toBeHidden();
  await expect(dock.root).toBeFocused();
});

test("with the network gone, the card, captions and errors show", async ({ page, dock }) => {
  await page.goto("/");
  await dock.type("ring the bell");
  await expect(dock.root).toContainText("Rang 1.");
  await page.context().setOffline(true);

  await dock.button("Voice panel").click();
  await expect(dock.alert).toContainText("could not be reached");
  await dock.type("erase the note old");
  await dock.button("Confirm").click();
  await expect(dock.root.getByText("Erased old.")).toBeVisible();

  await page.context().setOffline(false);
  await dock.button("Voice panel").dblclick();
  await expect(page.getByRole("log")).toContainText("Erased old.");
});

test.describe("in a Spanish browser", () => {
  test.use({ locale: "es-MX" });

  test("the dock speaks Spanish, and preferences are remembered", async ({ page, dock }) => {
    const box = page.getByRole("textbox", { name: "Escribe una orden" });
    await page.goto("/");
    await expect(dock.root).toHaveAttribute("lang", "es");
    await box.fill("ir a ajustes");
    await box.press("Enter");
    await expect(dock.root).toContainText("Se abrió settings.");
    await box.fill("a".repeat(1001));
    await box.press("Enter");
    await expect(dock.alert).toContainText("supera los 1000 caracteres");

    await dock.button("Panel de voz").click();
    await dock.button("Preferencias").click();
    await dock.root.getByLabel("Modo discreto").check();
    await dock.root.getByLabel("Micrófono").selectOption({ index: 1 });
    const microphone = await dock.root.getByLabel("Micrófono").inputValue();
    await dock.root.getByLabel("Idioma").selectOption("English");
    await expect(dock.startButton).toBeVisible();
    await expectAccessible(page);

    await page.reload();
    await dock.hydrated();
    await dock.button("Voice panel").click();
    await dock.button("Preferences").click();
    await expect(dock.root.getByLabel("Quiet mode")).toBeChecked();
    await expect(dock.root.getByLabel("Push to talk")).not.toBeChecked();
    await expect(dock.root.getByLabel("Microphone")).toHaveValue(microphone);
    await expect(dock.root.getByLabel("Language")).toHaveValue("en");
    await expect(dock.root).toHaveAttribute("lang", "en");
  });
});

test("at 360 px the dock covers neither focus nor the page's end", async ({ page, dock }) => {
  const overlap = (selector) =>
    page.evaluate((selector) => {
      const edges = (found) => document.querySelector(found).getBoundingClientRect();
      return edges(selector).bottom - edges("[data-voice-status]").top;
    }, selector);
  await page.setViewportSize({ width: 360, height: 640 });
  await page.goto("/help");
  await dock.hydrated();
  await page.getByRole("main").evaluate((main) => {
    main.insertAdjacentHTML("beforeend", '<a href="#" style="display:block">Link</a>'.repeat(30));
  });
  const links = page.getByRole("link", { name: "Link", exact: true });

  await links.first().focus();
  for (let tabs = 1; tabs < 30; tabs++) {
    await page.keyboard.press("Tab");
    expect(await overlap(":focus")).toBeLessThan(1);
  }
  // The dock grows while focus is on the page, as it does when a caption arrives.
  await dock.button("Voice panel").dispatchEvent("click");
  await expect(dock.button("Preferences")).toBeVisible();
  await expect.poll(() => overlap(":focus")).toBeLessThan(1);

  await page.evaluate(() => scrollTo(0, 100));
  await dock.type("x".repeat(300));
  await expect(page.getByRole("log")).toContainText("could not match");
  expect(await page.evaluate(() => scrollY)).toBe(100);
  expect(await dock.root.evaluate((root) => root.scrollWidth)).toBe(360);
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  expect(await overlap("main")).toBeLessThan(1);
});

test("at rest the dock is one centred row, and its panel fits its content", async ({
  page,
  dock,
}) => {
  const height = async () => (await dock.root.boundingBox())!.height;
  const middleOf = async (locator) => {
    const { x, width } = await locator.boundingBox();
    return x + width / 2;
  };
  // The second has no sidebar.
  for (const path of ["/help", "/tour"]) {
    await page.goto(path);
    await dock.hydrated();
    expect(await height()).toBeLessThan(56);
    expect(await middleOf(dock.root)).toBeCloseTo(await middleOf(page.getByRole("main")), 0);
  }

  // Where the audio would go shows before the click, and the button stays under the pointer.
  const start = await dock.startButton.boundingBox();
  await dock.startButton.hover();
  await expect(dock.root.getByText("On-device: audio stays here")).toBeInViewport({ ratio: 1 });
  expect(await dock.startButton.boundingBox()).toEqual(start);

  await dock.button("Voice panel").click();
  await dock.root.getByRole("group").getByRole("button").first().waitFor();
  const [empty, tab] = [await height(), await dock.button("Preferences").boundingBox()];
  for (let count = 0; count < 3; count++) await dock.type("ring the bell");
  await expect.poll(height).toBeGreaterThan(empty);
  expect(await dock.button("Preferences").boundingBox()).toEqual(tab);
});
