import { expect, test as base } from "../support/test";

const test = base.extend({
  /** A call on a page, in which the test plays a model that works the controls. */
  model: ({ startCall }, use) =>
    use(async (path) => {
      const call = await startCall(path);
      const operate = (payload) => call.callTool("use_control", { payload });
      const list = async (query) =>
        (await call.callTool("list_controls", { payload: { query } })).result;
      function asked(words, request) {
        call.startSpeech()(words);
        return operate(request);
      }
      return { call, operate, list, asked };
    }),
});
test.use({ withKey: true });

const did = (page) => page.locator("html").getAttribute("data-did");
const press = (control) => ({ action: "press", control });

test("the list comes on demand, fits its limit and holds nothing forbidden", async ({
  page,
  model,
}) => {
  const { call, list, asked } = await model("/controls");
  await asked("click archived", press("Archived"));
  expect(JSON.stringify(call.events)).not.toContain("Borealis");

  const { controls } = await list();
  expect(JSON.stringify(controls)).not.toMatch(/forbidden|Export|Project name|Stop voice|command/i);
  expect(controls).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ kind: "tab", name: "Archived", on: true }),
      expect.objectContaining({ kind: "search", name: "Search projects" }),
      expect.objectContaining({ name: "Delete", row: "Borealis", position: 2 }),
      expect.objectContaining({ name: "Add to cart", row: "Desk lamp" }),
      expect.objectContaining({ kind: "checkbox", name: "Email me", on: false }),
      expect.objectContaining({ name: "Sort by", options: ["Name", "Newest first"] }),
      expect.objectContaining({ name: "Advanced", expanded: false }),
      expect.objectContaining({ name: "Reply" }),
    ]),
  );
  for (const name of ["Forbidden off", "Forbidden disabled", "Stop voice"]) {
    expect(await asked(`click ${name}`, press(name))).toMatchObject({ ok: false });
  }

  await page.getByRole("main").evaluate((main) => {
    const buttons = Array.from({ length: 2000 }, (_, at) => `<button>项目 item${at}</button>`);
    main.insertAdjacentHTML("beforeend", buttons.join(""));
  });
  const crowded = await list();
  expect(Buffer.byteLength(JSON.stringify(crowded))).toBeLessThan(6100);
  expect(crowded.more).toMatch(/^19\d\d more/);
  expect((await list("item1999")).controls).toMatchObject([{ name: "项目 item1999" }]);
});

test("what the visitor did not name asks first, so page text presses nothing", async ({
  page,
  dock,
  model,
}) => {
  const { call, operate, asked, list } = await model("/controls");
  async function declined(outcome, question) {
    await expect(dock.confirmation).toContainText(question);
    await dock.button("Cancel").click();
    expect(await outcome).toMatchObject({ ok: false });
  }

  await declined(
    asked("what does this page say?", press("Share with everyone")),
    "Press Share with everyone?",
  );
  await declined(operate({ action: "turn_on", control: "Email me" }), "Email me");
  const [notebook] = (await list("notebook")).controls;
  await declined(
    asked("add the desk lamp to cart", press(notebook.id)),
    "Add to cart for Notebook",
  );
  expect(await did(page)).toBeNull();

  // The transcript comes after the tool call.
  const deliver = call.startSpeech();
  const late = operate(press("Share with everyone"));
  await page.waitForTimeout(600);
  deliver("Share it with everyone.");
  expect(await late).toMatchObject({ ok: true, result: "Pressed Share with everyone." });
  await declined(operate(press("Share with everyone")), "Share with everyone");
  expect(await did(page)).toBe("shared");
});

test("a yes covers only the control that was asked about", async ({ page, dock, model }) => {
  const { asked, list, operate } = await model("/controls");
  const [apollo] = (await list("delete apollo")).controls;
  const outcome = asked("delete apollo", press(apollo.id));
  await expect(dock.confirmation).toContainText("Press Delete for Apollo?");
  expect(await operate(press("Confirm"))).toMatchObject({ ok: false });
  // React now gives the same button to Borealis.
  await page.getByRole("searchbox").fill("bor");
  await dock.button("Confirm").click();
  expect(await outcome).toMatchObject({ details: expect.stringContaining("changed") });
  expect(await did(page)).toBeNull();
});

test("a model reaches what closed menus hold in one call each", async ({ page, dock, model }) => {
  const { asked, list } = await model("/controls/table");
  const [menu] = (await list("menu elm")).controls;
  const reply = async (words, request) => (await asked(words, request)).result;
  expect(menu).toMatchObject({ name: "Open menu", opens: "menu", row: "Elm | North | 17" });
  expect(await reply("edit the elm", { action: "choose", control: menu.id, text: "edit" })).toBe(
    "Chose Update for Elm.",
  );
  expect(
    await reply("tallest on top", { action: "sort", control: "Height", text: "descending" }),
  ).toBe("Sorted by Height, descending.");
  expect(await reply("further on", { action: "turn_page", text: "2" })).toBe("This is page 2.");

  const unasked = asked("what is this?", {
    action: "choose",
    control: (await list("menu")).controls[0].id,
    text: "Update",
  });
  await expect(dock.confirmation).toContainText("Press Update for");
  await dock.button("Cancel").click();
  expect(await unasked).toMatchObject({ ok: false });
  await expect(page.getByRole("menu")).toBeHidden();
  expect(await did(page)).toBe("updated Elm");
});

test("never mind takes shown numbers away in a call too", async ({ page, model }) => {
  const { call, asked } = await model("/controls");
  const numbers = page.locator("[data-voice-numbers]");
  await asked("show numbers", { action: "show_numbers" });
  await expect(numbers).toHaveCount(1);
  call.startSpeech()("Never mind.");
  await expect(numbers).toHaveCount(0);
});
