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

test("typing in the dock leaves the page's popups open", async ({ page, dock }) => {
  const html = page.locator("html");
  const mark = page.locator(':text-is("Mark"):visible:not([role=combobox] *)');
  async function typeByHand(text) {
    // A locator's own click would wait for the dock to be uncovered.
    const box = (await dock.root.locator("input").boundingBox())!;
    await page.mouse.click(box.x + 20, box.y + 10);
    await page.keyboard.type(`${text}\n`);
  }
  const opener = (name) => page.locator(`main button:is([aria-label="${name}"], :text("${name}"))`);
  const libraries = ["Radix", "Base"].flatMap((library) =>
    ["menu", "popover", "select"].map((kind) => `${library} ${kind}`),
  );
  for (const name of ["Hand-made", "Native", ...libraries]) {
    await page.goto("/controls/menus");
    await page.waitForLoadState("networkidle");
    await opener(name).click();
    await expect(mark).toBeVisible();
    await typeByHand("click mark");
    await expect(html, `${name}, by mouse`).toHaveAttribute("data-did", name);
    await expect(mark).toBeHidden();

    await typeByHand(`click ${name}`);
    await expect(mark).toBeVisible();
    await typeByHand("click mark");
    await expect(mark, `${name}, by voice`).toBeHidden();
    await expect(dock.root.locator(".voice-reply")).toContainText("Mark");
  }
});

test("the page hears of lost focus when it should", async ({ page, dock }) => {
  const box = page.getByRole("textbox", { name: "Type a command" });
  await page.goto("/controls/menus");
  await page.waitForLoadState("networkidle");
  await page.getByRole("textbox", { name: "Title" }).click();
  await box.click();
  await expect(page.locator("html")).toHaveAttribute("data-did", "title saved");

  await page.getByRole("button", { name: "Hand-made" }).click();
  await box.click();
  await dock.type("erase the note old");
  await dock.button("Cancel").click();
  await expect(page.getByRole("menu")).toBeVisible();
  await page.getByRole("textbox", { name: "Title" }).focus();
  await expect(page.getByRole("menu")).toBeHidden();
});

test("numbers cover no text, no other number and not the dock", async ({ page, dock }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await page.goto("/controls");
  await dock.type("show numbers");
  await expect(page.locator("[data-voice-numbers] > *").first()).toBeVisible();
  const covering = () => {
    const labels = [...document.querySelectorAll("[data-voice-numbers] > *")];
    const texts = [...document.querySelectorAll("main :is(a, button)")].flatMap((control) => {
      const range = document.createRange();
      range.selectNodeContents(control);
      return control.checkVisibility() ? [...range.getClientRects()] : [];
    });
    const boxes = [...labels, document.querySelector(".voice-dock")!].map((each) =>
      each.getBoundingClientRect(),
    );
    // A line's box is a little higher than its letters.
    const meet = (a, b) =>
      a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 3 && b.top < a.bottom - 3;
    const { top } = boxes.at(-1)!;
    const kept = [...boxes, ...texts.filter((text) => text.bottom < top)];
    return labels
      .filter((_, at) => kept.some((box) => box !== boxes[at] && meet(box, boxes[at])))
      .map((each) => each.textContent);
  };
  await expect.poll(() => page.evaluate(covering)).toEqual([]);
});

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
