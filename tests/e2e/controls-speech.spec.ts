import { expect, test } from "../support/test";

test("speech on the device works a control whose name it first mishears", async ({
  page,
  dock,
  microphone,
}) => {
  microphone.willHear(0.3, "click-archived");
  await page.goto("/controls");
  await dock.start();
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Archived");
});

test("speech on the device gets an answer from the page", async ({ page, dock, microphone }) => {
  microphone.willHear(0.3, "how-many-open-tickets-are-there");
  await page.goto("/reading");
  await dock.start();
  await expect(dock.root).toContainText("Open tickets: 128.");
});
