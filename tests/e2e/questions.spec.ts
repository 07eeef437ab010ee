import { expect, test } from "../support/test";

const MORE = `<h2>Sales</h2>
  <div><p>Revenue <span>+12%</span></p><p style="font-size: 2em">$1,250</p><p>Visitors are up</p></div>
  <div><p style="font-size: 2em">73</p><p>Refunds paid</p></div>
  <div><h3>Returning buyers</h3><p>8%</p><p style="font-size: 2em">412</p></div>
  <div><p style="font-weight: 700">Care instructions</p><p>Wipe it dry.</p><p>Use no soap.</p></div>
  <p>Carrier: Pigeon post</p>
  <p data-voice="off">Salary: 9</p>
  <p>Token: sk1234567890123456789012</p>
  <table><tr><th>Weight</th><td>2 kg</td></tr></table>
  <div><p>Size</p><label><input type="radio"> Small</label><label><input type="radio" checked> Large</label></div>
  <div><button role="tab">Unread (3)</button><button role="tab">Starred (1)</button></div>`;

const NOT_SAID = "This page does not say, as far as I can tell.";

test("with no model, a question gets the page's own words, or none", async ({ page, dock }) => {
  await page.goto("/reading");
  await dock.hydrated();
  await page
    .locator("main")
    .evaluate((main, html) => main.insertAdjacentHTML("beforeend", html), MORE);

  for (const [question, answer] of [
    ["how many open tickets are there", "Open tickets: 128."],
    ["what's the revenue", "Revenue: $1,250."],
    ["how many visitors are there", NOT_SAID],
    ["how many refunds paid", "Refunds paid: 73."],
    ["how many returning buyers do we have", "Returning buyers: 412."],
    ["who is the owner", "Owner: Linus."],
    ["what's the salary", NOT_SAID],
    ["what is the carrier", "Carrier: Pigeon post."],
    ["what's the token", "Token: (withheld)."],
    ["what's the weight", "Weight: 2 kg."],
    ["what is Grace's team", "Grace, Team: Billing."],
    ["how many calls on Monday", "Monday, Calls: 52."],
    ["what is the region set to", "Region: South."],
    ["which size is selected", "Size: Large."],
    ["how many are unread", "Unread: 3."],
    ["read the care instructions", "Care instructions: Wipe it dry. Use no soap."],
    ["when do you open", "When do you open? At nine."],
    ["what's on this page", "Support report. It has: Teams; Filters; Questions;"],
    ["¿cuánto cuesta?", "Revenue: $1,250."],
  ] as const) {
    await dock.type(question);
    await expect(dock.root, question).toContainText(answer);
  }

  await dock.type("what is the mean wait");
  await page.waitForFunction(() =>
    document
      .getAnimations()
      .some(({ effect }) => (effect as KeyframeEffect).target?.textContent === "Mean wait4 hours"),
  );
});
