// Ordinary requests, with no model: what is offered, asked and said back.
import { liveMicrophone } from "../support/live-microphone";
import { expect, test } from "../support/test";

test("speech finds a page by a question and a record by its name, and says what it missed", async ({
  page,
  dock,
}) => {
  const say = await liveMicrophone(page);
  const searches = [];
  page.on("request", (request) => {
    if (request.url().endsWith("/execute")) searches.push(request.postDataJSON().payload.query);
  });
  await page.goto("/");
  await dock.start();

  // The usual voice is misheard at some moments of a frame, which only a unit test can choose.
  await say("where-are-my-invoices-awb");
  await expect(page).toHaveURL("/orders");
  await say("what-is-the-weather-like");
  await expect(dock.root).toContainText(/Not understood\. Try “.+”\./);
  await say("open-the-apollo-project");
  await expect(page).toHaveURL("/projects/apollo");
  expect(searches).toEqual(["Apollo"]);
});

test("a function is offered by its description, and asks for its value", async ({ page, dock }) => {
  await page.goto("/");
  await dock.type("how many are in stock");
  await dock.button("check stock").click();
  await expect(dock.root).toContainText("Which item?");
  await dock.type("x");
  await expect(dock.root).toContainText("That is not a valid item. Which item?");
  await dock.type("bolts");
  await expect(dock.root).toContainText("7 of bolts in stock.");

  await dock.type("ring the bell twice and open my profile");
  await expect(dock.root).toContainText("nothing was done");
  await dock.type("ring the bell two times and open my profile");
  await expect(dock.root).toContainText("Rang 2. Opened profile.");
});

test("another site is offered as a link", async ({ page, dock }) => {
  await page.goto("/");
  await dock.type("open uptime");
  const link = dock.root.getByRole("link", { name: "uptime" });
  await expect(link).toHaveAttribute("href", "https://status.example/now");
  await expect(link).toHaveAttribute("target", "_blank");
  await expect(page).toHaveURL("/");
});

test.describe("in German", () => {
  test.use({ locale: "de-AT" });

  test("the dock, the commands and the help", async ({ page, dock }) => {
    await page.goto("/");
    const box = page.getByRole("textbox", { name: "Befehl eingeben" });
    const type = (text) => box.fill(text).then(() => box.press("Enter"));
    await type("öffne bitte order zweiundvierzig");
    await expect(page).toHaveURL("/orders/42");
    await type("was kann ich sagen?");
    await expect(dock.root).toContainText(/Du kannst sagen: .*öffne home.*geh zurück/);
    await expect(dock.root).not.toContainText("ring the bell");
  });
});
