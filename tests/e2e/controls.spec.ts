import { expect } from "../support/test";
import { expectDone, test } from "./saying";

test("an ordinary page is worked with no code", async ({ page, say }) => {
  await page.goto("/controls");
  await say("what can I say", "click New project; choose Archived; search for …");
  await say("click archived", "Chose Archived.");
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Archived");
  await say("open the second one", "Opened Borealis.");
  await say("add to cart on the desk lamp", "Pressed Add to cart for Desk lamp.");
  await say("search for invoices and click star", "Pressed Star for Invoices 2030.");
  await say("check email me", "Email me is on.");
  await say("turn on email me", "Email me is on.");
  await expect(page.getByLabel("Email me")).toBeChecked();
  await say("choose newest first", "Sort by is Newest first.");
  await say("open advanced and click export", "Pressed Export.");
  await say("close advanced", "Closed Advanced.");
  await say("scroll to billing history", "Scrolled to");
  await expect(page.getByRole("heading", { name: "Billing history" })).toBeInViewport();
  await expectDone(
    page,
    "opened Borealis; added Desk lamp; searched invoices; starred Invoices 2030; sorted by Newest first; exported",
  );
});

test("a dialog shuts out the page, and what submits or destroys asks first", async ({
  page,
  dock,
  say,
}) => {
  const dialog = page.getByRole("dialog", { name: "New project" });
  async function answer(command, question, button) {
    await dock.type(command);
    await expect(dock.confirmation).toHaveAccessibleName(question);
    await dock.button(button).click();
  }
  await page.goto("/controls");
  await say("click new project", "Pressed New project.");
  await say("click share with everyone", /could not match|Did you mean/);
  await say("close this", "Closed New project.");
  await expect(dialog).toBeHidden();

  await say("click new project and type Cygnus in project name", "Typed “Cygnus” in Project name.");
  await answer("click create", "Press Create?", "Confirm");
  await expect(dialog).toBeHidden();
  await answer("click publish", "Press Publish?", "Cancel");
  await answer("delete the first one", "Press Delete for Apollo?", "Cancel");
  await answer("click delete on borealis", "Press Delete for Borealis?", "Confirm");
  await expectDone(page, "created Cygnus; deleted Borealis");
});

test("a price, an icon or the text around a button makes it ask", async ({ page, dock, say }) => {
  async function declined(name) {
    await dock.type(`click ${name}`);
    await expect(dock.confirmation).toContainText(`Press ${name}`);
    await dock.button("Cancel").click();
  }
  await page.goto("/controls/account");
  await declined("Get Pro");
  await declined("Old key");

  await say("set phone to five five five one two", "Phone is 55512.");
  await dock.type("click close");
  await expect(dock.confirmation).toContainText("Press Close?");
  await page.getByRole("textbox", { name: "Phone" }).fill("999");
  await dock.button("Confirm").click();
  await expect(dock.root.locator(".voice-captions")).toContainText("changed");

  await say("click tidy files", "Pressed Tidy files.");
  await say("click get pro", /could not match|Did you mean/);
  await declined("Yes");
  await say("close this", "Closed Files.");
  await expect(page.locator("html")).not.toHaveAttribute("data-did");
});

test("numbers pick among equal names, and among all in sight", async ({ page, say }) => {
  const labels = page.locator("[data-voice-numbers] > *");
  await page.setViewportSize({ width: 1100, height: 900 });
  await page.goto("/controls");
  await say("click star", "Which one? Say 1 for Star for Apollo, or 2 for Star for Borealis");
  await expect(labels).toHaveText(["1", "2", "3"]);
  await say("the last one", "Pressed Star for Invoices 2030.");
  await expect(labels).toHaveCount(0);

  await say("show numbers", "Say a number.");
  const tab = page.getByRole("tab", { name: "Archived" });
  const box = await tab.boundingBox();
  const number = await labels.evaluateAll((all, { x, y, height }) => {
    const distance = (label) => Math.hypot(label.offsetLeft - x, label.offsetTop - y - height / 2);
    return all.sort((a, b) => distance(a) - distance(b))[0].textContent;
  }, box);
  // The outline lasts only a moment, so it is caught as the tab is pressed.
  await tab.evaluate((tab) =>
    tab.addEventListener(
      "click",
      () => (tab.title = getComputedStyle(tab).outlineWidth + getComputedStyle(tab).outlineStyle),
    ),
  );
  await say(number, "Chose Archived.");
  await expect(tab).toHaveAttribute("title", "3pxsolid");
});

test("scrolling moves the pane that really scrolls", async ({ page, say }) => {
  await page.goto("/controls/pane");
  await say("scroll down", "Done.");
  expect(await page.getByTestId("messages").evaluate((pane) => pane.scrollTop)).toBeGreaterThan(
    400,
  );
  expect(await page.locator("main aside").evaluate((pane) => pane.scrollTop)).toBe(0);
});

for (const library of ["radix", "base-ui"]) {
  test(`tabs, menus, switches, selects and dialogs of ${library}`, async ({ page, say }) => {
    await page.goto(`/controls/${library}`);
    await say("click solved", "Chose Solved.");
    await say("open actions", "Opened Actions.");
    // A real click on the dock leaves the menu open.
    await page.getByRole("textbox", { name: "Type a command" }).click();
    await say("choose the second one", "Chose Duplicate.");
    await say("open actions, then open move, then choose backlog", "Chose Backlog.");
    await say("click actions", "Opened Actions.");
    await say("close the menu", "Closed.");
    await say("turn on alerts", "Alerts is on.");

    await say("click edit ticket", "Edit ticket.");
    await say("set priority to high", "Priority is High.");
    await say("set priority to none at all", "must be one of: Low, High, Urgent.");
    await say("open priority", "Opened Priority.");
    await say("choose urgent", "Chose Urgent.");
    await say("type Printer jam", "Typed");
    await expect(page.getByLabel("Subject")).toHaveValue("Printer jam");
    await say("close this", "Closed Ticket.");
    await expect(page.getByRole("dialog")).toBeHidden();
    await expectDone(
      page,
      "tab Solved; duplicated; moved; alerts true; priority High; priority Urgent",
    );
  });
}
