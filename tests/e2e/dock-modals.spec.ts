import { expect, test } from "../support/test";

test.use({ withKey: true });

for (const [kind, path, opener] of [
  ["native", "/controls", "New project"],
  ["Radix", "/controls/radix", "Edit ticket"],
  ["Base UI", "/controls/base-ui", "Edit ticket"],
]) {
  test(`the dock works while a ${kind} modal is open`, async ({ page, dock, startCall }) => {
    const dialog = page.getByRole("dialog", { name: /New project|Ticket/ });
    const box = page.getByRole("textbox", { name: "Type a command" });
    async function typeByHand(text) {
      await box.click();
      await page.keyboard.type(text);
      await page.keyboard.press("Enter");
    }
    await startCall(path);
    const atRest = await box.boundingBox();
    await page.getByRole("button", { name: opener }).click();
    await expect(dialog).toBeVisible();
    expect(await box.boundingBox()).toEqual(atRest);
    await dock.stop();
    // The dock leaves the dialog's last button within reach.
    await dialog.getByRole("button", { name: /Create|Delete ticket/ }).click({ trial: true });

    await typeByHand("erase the note old");
    await expect(dock.confirmation).toBeVisible();
    await page.keyboard.press("Escape");
    await expect(dock.root).toContainText("Cancelled.");
    await typeByHand("erase the note new");
    await dock.button("Confirm").click();
    await expect(page.locator("html")).toHaveAttribute("data-ran", "erased:new");
    await expect(dialog.getByRole("textbox").first()).toHaveValue("");

    await box.fill("half a comm");
    await page.keyboard.press("Escape");
    await expect(dialog).toBeHidden();
    await expect(page.locator("body > * > * > [data-voice-status]:not([popover])")).toBeVisible();
    await expect(box).toHaveValue("half a comm");
    await dock.type("go to help");
    await expect(page).toHaveURL("/help");
  });
}

test("keys that belong to an input method do nothing to the dock", async ({ page, dock }) => {
  const box = page.getByRole("textbox", { name: "Type a command" });
  await page.goto("/");
  await dock.type("erase the note old");
  await expect(dock.confirmation).toBeVisible();

  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Input.imeSetComposition", {
    text: "にほ",
    selectionStart: 2,
    selectionEnd: 2,
  });
  await page.keyboard.press("Control+Shift+Space");
  await page.keyboard.press("Escape");
  // Safari sends the Enter that picks a word after the composition has ended.
  await page.keyboard.insertText("日本");
  const enter = { key: "Enter", text: "\r", windowsVirtualKeyCode: 229 };
  await devTools.send("Input.dispatchKeyEvent", { type: "keyDown", ...enter });

  await expect(box).toHaveValue("日本");
  await expect(dock.confirmation).toBeVisible();
  await dock.expectStatus("idle");
  await page.keyboard.press("Escape");
  await expect(dock.root).toContainText("Cancelled.");
});
