import { expect, test } from "vitest";
import { isAction, outcome, route } from "./support";

const routes = [
  ["home", "The first page."],
  ["parcel tracking", "Where your parcel is and when it will arrive."],
  ["returns", "Send an item back and get a refund."],
  ["payment methods", "Add or remove a card, and why a payment failed."],
  ["password", "Reset or change your password if you are locked out."],
  ["subscriptions", "Pause, change or end a regular delivery."],
  ["delivery fees", "What shipping costs, at home and abroad."],
  ["damaged items", "Report something that arrived broken or faulty."],
  ["discount codes", "Apply a voucher or promo code."],
].map(([name, description]) => route(name, `/${name.split(" ")[0]}`, { description }));

const hear = (text, list = routes) => outcome(text, { routes: list, spoken: true });

test.each([
  ["My parcel hasn't arrived yet. Where is it?", "/parcel"],
  ["Can I track my parcle?", "/parcel"],
  ["how do i get a refnd", "/returns"],
  ["Why did my payment fail?", "/payment"],
  ["I'd like to pause my subscription for 3 months", "/subscriptions"],
  ["Do you charge for delivery abroad?", "/delivery"],
  ["My promo code is not working", "/discount"],
])("%j opens %s, typed or spoken", (text, path) => {
  expect([hear(text), outcome(text, { routes })]).toEqual([path, path]);
});

test.each([
  ["The lamp arrived broken.", "/damaged"],
  ["I changed my password yesterday", "/password"],
  ["I don't want this subscription any more", "/subscriptions"],
  ["I need a refund. Sorry, it was a mistake.", "/returns"],
  ["wipe my password", "/password"],
])("%j only offers %s", (text, path) => expect(hear(text).offers[0]).toBe(path));

test.each([
  "I was at home all day",
  "she sent the parcel back and got a refund",
  "what is a good home remedy for a cough",
  "show me the discount forecast",
  "do not show me my refund",
])("%j opens nothing", (text) => expect(isAction(hear(text))).toBe(false));

test("an example teaches a page words that its description lacks", () => {
  const request = "has the courier been here today";
  expect(isAction(hear(request))).toBe(false);
  const examples = ["has the courier been", "when is the courier coming"];
  expect(hear(request, routes.with(1, { ...routes[1], examples }))).toBe("/parcel");
});

test.each(["what do you sell", "who are you", "it won't work", "I was robbed"])(
  "the example %j, said whole, opens its page unless another page has it too",
  (example) => {
    const teach = (list, at) => list.with(at, { ...list[at], examples: [example] });
    expect(hear(`${example}, please`, teach(routes, 1))).toBe("/parcel");
    expect(isAction(hear(example, teach(teach(routes, 1), 2)))).toBe(false);
  },
);

test("a request is still read when the word ranks did not download", () => {
  expect(outcome("can I track my parcel", { routes, ranks: undefined })).toBe("/parcel");
});
