import { expect, test } from "../support/test";

test.use({ withKey: true });

test("a form is filled through its labels, and keeps its secrets", async ({
  page,
  dock,
  realtime,
}) => {
  await page.goto("/form");
  await dock.type("set name to Ada");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Booking for Ada");
  await dock.type("set guests to twenty two");
  await expect(page.getByLabel("Guests")).toHaveValue("22");
  await page.getByRole("button", { name: "Reveal" }).click();

  await dock.start();
  const call = await realtime.nextCall();
  const run = (name: string, payload: object | null = null) => call.callTool(name, { payload });
  const fill = (field: string, value: unknown) => run("fill_booking", { field, value });
  const refusal = (details: string) => ({ ok: false, details: expect.stringContaining(details) });

  await fill("notes", "A quiet room");
  await fill("room", "double");
  await fill("view", "garden");
  await fill("breakfast", false);
  await fill("delivery city", "Oslo");
  expect(await fill("city", "Rome")).toMatchObject(refusal("Billing City, Delivery City."));
  expect(await fill("room", "suite")).toMatchObject(refusal("Single, Double."));
  expect(await fill("room", "staff room")).toMatchObject(refusal("Single, Double."));
  expect(await fill("guests", 51)).toMatchObject(refusal("50"));
  expect(await fill("guests", "many")).toMatchObject(refusal("does not take “many”"));
  expect(await fill("name", "A".repeat(21))).toMatchObject(refusal("20 characters"));

  const insuring = fill("insurance", true);
  await expect(dock.confirmation).toContainText("Turn on Insurance?");
  await dock.button("Cancel").click();
  expect(await insuring).toMatchObject({ ok: false });
  await expect(page.getByLabel("Insurance", { exact: true })).not.toBeChecked();
  call.startSpeech()("Go on.");

  for (const input of await page.getByTestId("private").locator("input").all()) {
    const label = await input.getAttribute("aria-label");
    call.startSpeech()("And the next one.");
    expect(await fill(label!, "changed"), label!).toMatchObject(refusal("must be one of"));
    await expect(input).toHaveValue("private");
  }

  await run("clear_booking", { field: "name" });
  expect(await run("submit_booking")).toMatchObject(refusal("not ready. Name"));
  await fill("name", "Grace");
  const submitted = run("submit_booking");
  const confirm = page.getByRole("button", { name: "Confirm" });
  await expect(confirm).toBeVisible();
  await expect(page.locator("form output")).toBeEmpty();
  await confirm.click();
  expect(await submitted).toMatchObject({ ok: true });
  expect(JSON.parse(await page.locator("form output").innerText())).toEqual({
    name: "Grace",
    guests: "22",
    notes: "A quiet room",
    room: "d",
    view: "2",
    Billing: "",
    Delivery: "Oslo",
    cardNumber: "private",
  });

  const told = JSON.stringify(call.events);
  expect(told).toContain("booking_form");
  expect(told).not.toMatch(/private|Magic word|Staff room/);
});
