// One turn at a time, where it takes Next.js's own router. tests/unit/session has the rest.
import { expect, test } from "../support/test";

const heading = (page) => page.getByRole("heading", { level: 1 });
const ran = (page) => page.locator("html").getAttribute("data-ran");

/** Holds the router's requests for a page until the result is called. */
async function holdPage(page, pathname) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(
    (url) => url.pathname === pathname,
    (route) => released.then(() => route.continue()).catch(() => {}),
  );
  return release;
}

test("a step waits for its own page, behind a loading.tsx too", async ({ page, dock }) => {
  await page.goto("/projects/apollo/issues/7");
  const release = await holdPage(page, "/projects/apollo/issues/12");
  await dock.type("open issue 12 and resolve it");
  await page.waitForTimeout(3500);
  expect(await ran(page)).toBeNull();
  release();
  await expect(dock.root).toContainText("Opened issue. Resolved 12.");

  await dock.type("open issue 99 and resolve it");
  await expect(dock.root).toContainText("That page doesn't exist. Not done: “resolve it”.");
  expect(await ran(page)).toBe("resolved:12");
});

test("a step waits for a link's page, and is not done to one that a button leaves", async ({
  page,
  dock,
}) => {
  await page.goto("/projects/apollo/issues/7");
  await dock.type("click newest bug and resolve it");
  await expect(dock.root).toContainText("Resolved 12.");

  await holdPage(page, "/projects/apollo/issues/7");
  await dock.type("click skip ahead and resolve it");
  await expect(dock.root).toContainText("Not done: “resolve it”.");
  expect(await ran(page)).toBe("resolved:12");
});

test("a slow page loses to a newer request, and to never mind its further steps", async ({
  page,
  dock,
}) => {
  await page.goto("/");
  const release = await holdPage(page, "/lab");
  for (const words of ["never mind", "open help"]) {
    const asked = words === "never mind" && page.waitForRequest(/\/lab/);
    await dock.type("open the lab and ring the bell");
    await asked;
    await dock.type(words);
    await expect(dock.root).toContainText(asked ? /Stopped|may still open/ : "Opened help.");
  }
  release();
  await dock.type("ring the bell 2 times");
  await expect(dock.root).toContainText("Rang 2.");
  await expect(page).toHaveURL("/help");
  expect(await ran(page)).toBe("bell:2");
});

test("a page is asked for once, and the reply follows what it shows", async ({ page, dock }) => {
  expect(await (await page.request.get("/overview")).text()).toContain("FALLBACK;404");
  await page.goto("/");
  const asked = [];
  page.on("request", (request) => {
    if (!request.headers()["next-router-prefetch"]) asked.push(new URL(request.url()).pathname);
  });
  await dock.type("open the overview");
  await expect(dock.root).toContainText("Opened overview.");
  await expect(page.getByText("Sales are up.")).toBeVisible();

  // Twice, since the router remembers a page load that it has begun.
  for (const times of [1, 2]) {
    await dock.type("go to /docs/retired");
    await expect(dock.root).toContainText("That page doesn't exist.");
    await dock.type(`ring the bell ${times} times`);
    await expect(dock.root).toContainText(`Rang ${times}.`);
  }
  await expect(page).toHaveURL("/overview");
  expect(asked.filter((path) => /overview|retired/.test(path))).toEqual([
    "/overview",
    "/docs/retired",
    "/docs/retired",
  ]);

  await dock.type("go to /docs/moved");
  await expect(dock.root).toContainText("Opened help.");
  await dock.type("go to /docs/moved");
  await expect(dock.root).toContainText("That page has not opened.");
  await expect(page).toHaveURL("/help");
});

test("a page with unsaved work is left only after a yes", async ({ page, dock }) => {
  await page.goto("/");
  await dock.type("open the draft");
  const text = page.getByRole("textbox", { name: "Text" });

  for (const [value, command] of [
    ["Dear Ada", "open settings and ring the bell"],
    ["legacy", "go back"],
  ]) {
    await text.fill(value);
    await dock.type(command);
    await expect(dock.confirmation).toContainText("This page has unsaved changes.");
    await dock.type("no");
    await expect(dock.root).toContainText("Stayed on this page.");
    await expect(text).toHaveValue(value);
  }

  await dock.type("click writing tips");
  await dock.button("Confirm").click();
  await expect(dock.root).toContainText("That page has not opened.");

  await dock.type("open settings");
  await dock.button("Confirm").click();
  await expect(heading(page)).toHaveText("Settings");
  expect(await ran(page)).toBeNull();
});

test("shown numbers go with never mind, and when something else is asked", async ({
  page,
  dock,
}) => {
  await page.goto("/lab");
  const numbers = page.locator("[data-voice-numbers]");
  for (const words of ["never mind", "erase the note plans"]) {
    await dock.type("show numbers");
    await expect(numbers).toHaveCount(1);
    await dock.type(words);
    await expect(numbers).toHaveCount(0);
  }
  await expect(dock.confirmation).toBeVisible();
});

test.describe("when the page's scripts are gone", () => {
  const answerScripts = (page, answer) => page.route(/\/_next\/static\/.*\.js/, answer);

  for (const [name, use] of Object.entries({
    typing: (dock) => dock.type("open help"),
    voice: (dock) => dock.startButton.click(),
    "the panel": (dock) => dock.button("Voice panel").click(),
  })) {
    test(`${name} tells of a new version, and offers to reload`, async ({ page, dock }) => {
      await page.goto("/");
      await dock.hydrated();
      await answerScripts(page, (route) => route.fulfill({ status: 404 }));
      await use(dock);
      await expect(dock.alert).toHaveText("This site has a new version. Reload the page to go on.");
      await expect(dock.button("Try again")).toHaveCount(0);

      await page.unrouteAll();
      await Promise.all([page.waitForEvent("load"), dock.button("Reload").click()]);
      await dock.type("open help");
      await expect(page).toHaveURL("/help");
    });
  }

  test("no network is not taken for a new version", async ({ page, dock }) => {
    await page.goto("/");
    await dock.hydrated();
    await answerScripts(page, (route) => route.abort());
    await dock.type("open help");
    await expect(dock.alert).toContainText("Check your connection");
  });
});
