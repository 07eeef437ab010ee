import type { Page } from "@playwright/test";
import { expect, test as base } from "../support/test";

const test = base.extend({
  /** A call on the report, in which the test plays a model that reads it. */
  model: async ({ startCall }, use) => {
    const call = await startCall("/reading");
    const ask = (payload = null) => call.callTool("read_page", { payload });
    await use({ ask, read: async (payload) => (await ask(payload)).result });
  },
});
test.use({ withKey: true });

const append = (page: Page, selector: string, html: string) =>
  page.locator(selector).evaluate((box, html) => box.insertAdjacentHTML("beforeend", html), html);

const REPORT = `# Support report
Written at the Málaga office.
Open tickets · 128
Mean wait · 4 hours
## Teams
- Billing
  - Refunds
- Hardware
Team | Agent | Solved
Billing | Ada | 31
Billing | Grace | 27
Hardware |  | 9
Day | Calls
Monday | 52
Owner: Linus
(image: A rising line) · Caption: Calls by week
## Filters
Region: South
Only urgent: on
## Questions
Who is on call? (closed)
Margaret is.
### When do you open? (closed)
At nine.
### Which days? (closed)
Weekdays.
### Where are you? (closed: open it to read)
## Private`;

test("a page reads as compact text, a query finds its parts, and nothing hidden is in either", async ({
  page,
  model: { read, ask },
}) => {
  const { text, ...rest } = await read();
  expect(rest).toEqual({ title: await page.title() });
  expect(text.slice(0, REPORT.length)).toBe(REPORT);
  expect(text).not.toMatch(/forbidden|release notes/i);

  const find = async (query) => (await read({ query })).text;
  expect(await find("MALAGA")).toBe("# Support report\nWritten at the Málaga office.");
  expect(await find("grace")).toBe(
    "# Support report\n## Teams\nTeam | Agent | Solved\nBilling | Grace | 27",
  );
  expect(await find("who is on call")).toContain("Who is on call? (closed)\nMargaret is.");
  expect(await find("release notes")).toMatch(/release notes/i);
  for (const query of ["forbidden", "type command"]) {
    expect(await read({ query })).toMatchObject({
      text: await find(""),
      note: expect.stringMatching(/^Nothing matches/),
    });
  }

  for (const payload of [
    { position: "next" },
    { position: -1 },
    { position: 9999 },
    { query: [] },
  ]) {
    const details = expect.stringContaining(`${Object.keys(payload)}: `);
    expect(await ask(payload)).toMatchObject({ ok: false, details });
  }
});

test("a dialog is read in place of the page, and a toast and a shadow root with it", async ({
  page,
  model: { read },
}) => {
  await append(page, "body", `<p role="status">Report saved.</p>`);
  await append(
    page,
    "main",
    `<div id="card"><b slot="who">Edsger</b>Forbidden, with no slot</div>`,
  );
  await page.locator("#card").evaluate((card) => {
    card.attachShadow({ mode: "open" }).innerHTML = `<p>Signed by <slot name="who"></slot></p>`;
  });
  const { text } = await read();
  expect(text).toMatch(/^Report saved\.\n# Support report\n.*\nSigned by Edsger$/s);
  expect(text).not.toMatch(/forbidden/i);

  await append(page, "main", "<dialog><h2>Share</h2><p>Anyone with the link.</p></dialog>");
  await page.locator("main dialog").evaluate((dialog: HTMLDialogElement) => dialog.showModal());
  expect(await read()).toMatchObject({
    dialog: true,
    text: "## Share\nAnyone with the link.\nReport saved.",
  });
  expect(await read({ query: "Grace" })).toMatchObject({
    text: expect.not.stringContaining("Grace"),
    note: expect.stringMatching(/^Nothing matches/),
  });
  await page.locator("main dialog").evaluate((dialog) => (dialog.dataset.voice = "off"));
  expect((await read()).text).toBe("Report saved.");
});

test("with no main, the menu and the footer are left to a query", async ({ page, model }) => {
  await page.locator("main").evaluate((main) => (main.hidden = true));
  await append(page, "body", "<h1>Notes</h1><p>Buy milk.</p><footer>Made in Lyon</footer>");
  expect((await model.read()).text).toBe("# Notes\nBuy milk.");
  expect((await model.read({ query: "lyon" })).text).toBe("Made in Lyon");
});

test("a long page comes in parts that fit, with nothing lost between them", async ({
  page,
  model: { read },
}) => {
  const words = Array.from({ length: 12_000 }, (_, at) => `word${at}`);
  await page.locator("main").evaluate((main) => main.replaceChildren());
  await append(page, "main", `<p>${words.join(" ")}</p><p>${"x".repeat(100_000)}</p>`);
  const first = await read();
  const second = await read({ position: first.next_position });
  const seen = `${first.text} ${second.text}`.split(/\s/);
  expect(seen.length).toBeGreaterThan(700);
  expect(seen).toEqual(words.slice(0, seen.length));
  const last = await read({ query: "word11999" });
  expect(last.text).toMatch(/word11999$/);

  const rows = words.slice(0, 5000).map((_, at) => `<tr><td>Parcel ${at}</td><td>${at % 7} kg`);
  await page.locator("main").evaluate((main) => main.replaceChildren());
  await append(page, "main", `<table><tr><th>Item<th>Weight${rows.join("")}</table>`);
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  const later = await read({ position: 2001 });
  expect(later.text).toMatch(/^Item \| Weight\nParcel 2000 \| 5 kg\n/);
  expect((await read({ query: "parcel 4321" })).text).toBe("Item | Weight\nParcel 4321 | 2 kg");
  const many = await read({ query: "parcels" });
  expect(many.next_position).toBeDefined();
  for (const { text } of [first, second, last, later, many]) {
    expect(text.length).toBeLessThanOrEqual(4000);
  }
});

test("the tool has a switch of its own, and its script loads at the first call", async ({
  page,
  startCall,
}) => {
  const set = (agentSettings) =>
    page.addInitScript((given) => Object.assign(globalThis, given), { agentSettings });
  await set({ readPage: false });
  expect((await startCall("/reading")).toolNames).not.toContain("read_page");

  // The first call may still be loading scripts, whose bodies go with their page.
  await page.goto("about:blank");
  await set({ pageControls: false });
  const bodies: Promise<string>[] = [];
  page.on("response", (response) => {
    if (response.request().resourceType() === "script") {
      // A response may come just as the page closes.
      bodies.push(response.text().catch(() => ""));
    }
  });
  const isLoaded = async () => (await Promise.all(bodies)).join().includes("open it to read");
  const call = await startCall("/reading");
  expect(call.toolNames).not.toContain("list_controls");
  expect(await isLoaded()).toBe(false);
  expect(await call.callTool("read_page", { payload: null })).toMatchObject({ ok: true });
  expect(await isLoaded()).toBe(true);
});

test("content that is still loading is waited for, or said to be missing", async ({
  page,
  model,
}) => {
  await append(page, "main", '<div id="skeleton" style="height: 40px"></div>');
  const pulse = (box) =>
    void box.animate({ opacity: [1, 0.5] }, { duration: 900, iterations: Infinity });
  await page.locator("#skeleton").evaluate(pulse);
  expect((await model.read()).note).toContain("still be loading");

  await append(page, "main", '<div id="late" style="height: 40px"></div>');
  await page.locator("#late").evaluate(pulse);
  await page.locator("#late").evaluate((box) => {
    setTimeout(() => (box.outerHTML = "<p>Arrived late.</p>"), 1000);
  });
  expect((await model.read()).text).toContain("Arrived late.");
});
