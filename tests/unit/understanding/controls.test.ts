import { describe, expect, test } from "vitest";
import { z } from "zod";
import { readsAsGrave } from "@/lib/navai/controls/element/risk";
import { LANGUAGES } from "@/lib/navai/languages";
import { controlExamples } from "@/lib/navai/understanding/on-page/examples";
import { asksFor } from "@/lib/navai/understanding/on-page/named";
import { control, hearingOn, routes, row } from "./on-page";
import { define, isAction, outcome } from "./support";

const PAGE = [
  control("link", "Sign up", { place: "around" }),
  control("heading", "Bookings"),
  control("button", "New booking"),
  control("button", "Save"),
  control("button", "Save and close"),
  control("button", "Archive"),
  control("button", "Don't send"),
  control("button", "Buy now"),
  control("tab", "Upcoming 3", { on: true }),
  control("tab", "Cancelled", { on: false }),
  control("search", "Search bookings"),
  control("field", "First name"),
  control("field", "Check in date"),
  control("switch", "Reminders", { on: false }),
  control("select", "Room", { options: ["Single", "Double"] }),
  control("select", "Floor"),
  control("button", "Filters", { expanded: false }),
  ...row(1, "Booking 41", "Ada Lovelace"),
  ...row(2, "Booking 42", "Grace Hopper"),
  control("button", "Add to cart", { id: "lamp", context: ["Desk lamp"] }),
  control("button", "Add to cart", { id: "mug", context: ["Blue mug"] }),
  control("heading", "House rules"),
  control("checkbox", "Select all", { on: false }),
  control("checkbox", "Disable sounds", { on: false }),
  control("button", "Clear filters"),
  control("button", "Add card"),
  control("link", "Go to next page", { place: "around" }),
  control("link", "2", { place: "around" }),
];

const heard = hearingOn(PAGE);

describe.each([true, false])("with spoken %s", (spoken) => {
  test.each([
    ["Please click on the new booking button.", "press New booking"],
    ["click signup", "press Sign up"],
    ["click buy now", "press Buy now"],
    ["click save and close", "press Save and close"],
    ["press don't send", "press Don't send"],
    ["click upcoming", "press Upcoming 3"],
    ["switch to the canceled tab", "open Cancelled"],
    ["click the second tab", "press Cancelled"],
    ["click first name", "press First name"],
    ["open booking forty two", "open Booking 42"],
    ["open the second one", "open Booking 42"],
    ["open the last booking", "open Booking 42"],
    ["click refund on the first row", "press Refund Booking 41"],
    ["click refund for grace", "press Refund Booking 42"],
    ["click refund", "press Refund Booking 41 or Refund Booking 42"],
    ["add to cart on the desk lamp", "press lamp"],
    ["click the second add to cart", "press mug"],
    ["turn reminders off", "turn_off Reminders"],
    ["choose double", "choose Room: Double"],
    ["set room to single", "set Room: single"],
    ["choose attic in floor", "set Floor: attic"],
    ["type Made in Spain in first name", "type First name: Made in Spain"],
    ["set check in date to 2030-01-31", "set Check in date: 2030-01-31"],
    ["clear first name", "type First name"],
    ["search for salt and pepper", "search: salt and pepper"],
    ["expand filters", "open Filters"],
    ["close this", "close"],
    ["scroll to house rules", "press House rules"],
    ["show numbers", "show_numbers"],
    ["go to settings", "/settings"],
    ["select all", "choose Select all"],
    ["disable sounds", "choose Disable sounds"],
    ["clear filters", "press Clear filters"],
    ["click next", "press Go to next page"],
    ["go to page two", "turn_page: 2"],
    ["open the booking for grace hopper", "open Booking 42"],
    ["set reminders to on", "set Reminders: on"],
    [
      "set check in date to today and first name to Ada",
      { steps: ["set Check in date: today", "set First name: Ada"] },
    ],
    ["search bookings for ada", "search Search bookings: ada"],
    ["pulsa add to cart en desk lamp", "press lamp"],
    ["abre el segundo", "open Booking 42"],
    ["escribe Ana en first name", "type First name: Ana"],
    ["klicke auf New booking", "press New booking"],
    ["schalte Reminders ein", "turn_on Reminders"],
    ["suche nach Müller", "search: Müller"],
  ])("%s", (text, expected) => expect(heard(text, { spoken })).toEqual(expected));

  test.each([
    "don't click save",
    "click save, never mind",
    "I did not click save",
    "click send",
    "click archived",
    "click sign in",
    "click save twice",
    "click refund for alan",
    "open booking 43",
    "open the fifth one",
    "uncheck save",
    "open the archive",
    "click add item",
    "she said to press save tomorrow",
  ])("%s does nothing", (text) => {
    const controls = { read: () => PAGE, hasNumbers: false };
    expect(isAction(outcome(text, { routes, controls, spoken }))).toBe(false);
  });
});

test("a bare name is enough when typed, but not aloud", () => {
  expect(heard("new booking")).toBe("press New booking");
  expect(heard("new booking", { spoken: true })).toBe("unknown");
});

test("typed text keeps its signs, and speech loses the recogniser's full stop", () => {
  expect(heard('search for "#42 C++"')).toBe("search: #42 C++");
  expect(heard("Search for lamps.", { spoken: true })).toBe("search: lamps");
});

test("a place is not taken for the newest record, or counted on one record's page", () => {
  const opensRow = (text, page) => JSON.stringify(heard(text, { page }) ?? "").includes("open ");
  const booking = [control("heading", "Booking 42"), ...row(1, "Sauna"), ...row(2, "Parking")];
  expect(opensRow("open the last booking", PAGE)).toBe(true);
  expect(opensRow("open my last booking", PAGE)).toBe(false);
  expect(opensRow("open the last booking", booking)).toBe(false);
});

test("dictation keeps its last words, and what may be for another field is asked about", () => {
  const page = [control("field", "Note", { focused: true })];
  expect(heard("type see you again", { page })).toBe("type Note: see you again");
  const controls = { read: () => page };
  expect(isAction(outcome("type 1234 in password", { routes, controls }))).toBe(false);
});

test("the page's own action wins", () => {
  const functions = [
    define(
      "find",
      ["search for {query}", "click save"],
      { query: z.string().optional() },
      { source: "page" },
    ),
  ];
  expect(heard("search for lamps", { functions })).toEqual(["find", { query: "lamps" }]);
  expect(heard("click save", { functions })).toEqual(["find", {}]);
});

test("what follows a control or a page is read once the page has changed", () => {
  expect(heard("open filters and click paid")).toEqual({ steps: ["open Filters", "click paid"] });
  expect(heard("open settings and click save")).toEqual({ steps: ["/settings", "click save"] });
});

test("a number picks a control, and finishes the request that asked which", () => {
  const page = ["Ada", "Grace"].map((owner, at) =>
    control("field", "Note", { id: owner, context: [owner], number: at + 1 }),
  );
  for (const text of ["2", "Two.", "number two", "click two"]) {
    expect(heard(text, { page, spoken: true }), text).toBe("press Grace");
  }
  const asked = { action: "type", text: "late" };
  for (const text of ["one", "the first one", "Ada"]) {
    expect(heard(text, { page, asked, spoken: true }), text).toBe("type Ada: late");
  }
  expect(heard("never mind", { page, asked, spoken: true })).toBe("hide_numbers");
  expect(heard("go to page two", { page, spoken: true })).not.toMatch(/Grace/);
  expect(heard("I have two kids", { page, spoken: true })).toBe("ignore");
});

test.each(LANGUAGES.map(({ code }) => code))("every example in %s works", (language) => {
  const examples = controlExamples({ language, controls: { read: () => PAGE } });
  expect(examples).toHaveLength(7);
  for (const example of examples) {
    expect(heard(example.replace("…", "tea"), { language, spoken: true }), example).toMatch(
      /^[a-z_]+(:| [A-Z]|_numbers)/,
    );
  }
});

test("names that destroy or pay are known in each language", () => {
  const grave = [
    "Delete…",
    "Cancel my plan",
    "Pay $40",
    "Place order",
    "Eliminar",
    "Konto löschen",
  ];
  const plain = [
    "Cancel",
    "Deleted items",
    "Payments",
    "Display",
    "Dropdown",
    "Guardar",
    "Reset filters",
  ];
  expect([...grave, ...plain].filter(readsAsGrave)).toEqual(grave);
});

test("a model's choice counts as named only by its whole name, row or place", () => {
  const namedBy = (said) => PAGE.filter((each) => asksFor(said, each, PAGE)).map(({ id }) => id);
  expect(namedBy("start a new booking")).toEqual(["New booking"]);
  expect(namedBy("refund Grace Hopper")).toEqual(["Refund Booking 42"]);
  expect(namedBy("show me the second one")).toEqual(["Booking 42"]);
  expect(namedBy("refund it and add to cart")).toEqual([]);
  expect(namedBy("refund the one from Grace")).toEqual(["Refund Booking 42"]);
  expect(namedBy("save and close")).toEqual(["Save and close"]);
  expect(namedBy("press don't send")).toEqual(["Don't send"]);
  for (const said of [
    "don't save",
    "what does save do?",
    "refund Ada, not Grace",
    "wait a second",
    "save, scratch that",
  ]) {
    expect(namedBy(said), said).toEqual([]);
  }
});

test.each([
  ["turn off reminders", "Reminders", { turns: false }, true],
  ["turn off reminders", "Reminders", { turns: true }, false],
  ["I want reminders on", "Reminders", { turns: false }, false],
  ["my first name is Ada", "First name", { enters: "Ada" }, true],
  ["tell me about Ada", "First name", { enters: "Ada" }, false],
  ["make it a double", "Room", { enters: "Double" }, true],
  ["is this a double", "Room", { enters: "Double" }, false],
])("%s lets a model use %s with %j: %s", (said, id, effect, expected) => {
  const target = PAGE.find((each) => each.id === id);
  expect(asksFor(said, target, PAGE, effect)).toBe(expected);
});
