import { describe, expect, test } from "vitest";
import { recordsWanted } from "@/lib/navai/understanding/sources/records";
import { understand } from "@/lib/navai/understanding/understand";
import { control, hearingOn } from "./on-page";
import { define, route } from "./support";

const closed = (name, opens, more) => control("button", name, { opens, expanded: false, ...more });
const field = (name, takes = "text", more = {}) => control("field", name, { takes, ...more });
const member = (position, ...context) =>
  closed("Open menu", "menu", { id: `menu ${context[0]}`, position, context });

const TABLE = [
  control("heading", "Members"),
  control("button", "Add Member"),
  control("search", "Name", { id: "box", aliases: ["Search members…"] }),
  closed("Role", "dialog"),
  control("button", "Reset filters"),
  control("tab", "Invited (3)", { on: false }),
  control("button", "Name", { column: true }),
  control("button", "Age", { column: true }),
  member(1, "Ada Lovelace", "Copy editor"),
  member(2, "Grace Hopper", "Admiral"),
  control("select", "Rows per page", { opens: "list", expanded: false }),
  control("select", "Order", { options: ["Price: Low to High", "Price: High to Low"] }),
  control("button", "Go to next page"),
  control("button", "Mark all as read"),
];

const FORM = [
  control("heading", "You & yours"),
  field("First Name"),
  field("Last Name"),
  field("Unit Price", "number"),
  field("Message", "prose"),
  control("select", "Country", { opens: "list", expanded: false }),
  control("slider", "Overall Rating"),
  control("slider", "Lautstärke"),
  ...["Music", "Travel"].map((name) =>
    control("checkbox", name, {
      on: false,
      group: "Interests",
      context: ["Interests", "Music", "Travel"],
    }),
  ),
  ...["S", "M"].map((name) => control("radio", name, { on: false, group: "Size" })),
  control("checkbox", "I agree to the Terms", { on: false }),
  control("button", "2nd floor"),
  control("button", "Update profile", { submits: true }),
];

const LETTER = "I came, I looked and I left, ".repeat(12) + "goodbye";

const routes = [route("home", "/"), route("page", "/pages/[id]"), route("help", "/help")];
const functions = [define("add_lamp", ["add a lamp"])];

describe.each([true, false])("with spoken %s", (spoken) => {
  const onTable = (text) => hearingOn(TABLE)(text, { spoken, routes, functions });
  const onForm = (text) => hearingOn(FORM)(text, { spoken, routes, functions });

  test.each([
    ["find Hopper", "search: Hopper"],
    ["show me just the managers", "choose within Role: managers"],
    ["filter by role admin", "choose Role: admin"],
    ["show only the invited ones", "choose Invited (3)"],
    ["clear the filters", "press Reset filters"],
    ["sort by name", "sort Name"],
    ["sort by name from z to a", "sort Name: descending"],
    ["sort by age, oldest first", "sort Age: descending"],
    ["sort by price high to low", "choose Order: Price: High to Low"],
    ["go to page 3", "turn_page: 3"],
    ["previous page", "turn_page: previous"],
    ["show twenty rows per page", "set Rows per page: 20"],
    ["hide the age column", "hide_column: age"],
    ["delete Grace Hopper", "choose menu Grace Hopper: delete"],
    ["mark the first one as paid", "choose menu Ada Lovelace: mark as paid"],
    ["make a copy of Grace", "choose menu Grace Hopper: make a copy"],
    ["add a new member", "press Add Member"],
    ["add a member called Alan and Joan", "create Add Member: Alan and Joan"],
    ["mark everything as read", "press Mark all as read"],
    ["ordene por age descendente", "sort Age: descending"],
    ["página siguiente", "turn_page: next"],
    ["blende die Spalte Age aus", "hide_column: age"],
    ["setze die Filter zurück", "press Reset filters"],
  ])("%s", (text, expected) => expect(onTable(text)).toEqual(expected));

  test.each([
    ["my country is Canada", "set Country: Canada"],
    ["make it Canada", "choose within Country: Canada"],
    ["set the rating to 8", "set Overall Rating: 8"],
    ["lower the rating by two", "decrease Overall Rating: two"],
    ["turn the rating up to seven", "set Overall Rating: seven"],
    ["turn down the rating to 2", "set Overall Rating: 2"],
    ["pick size M", "choose M"],
    ["the size is medium", "choose S: medium"],
    ["click second floor", "press 2nd floor"],
    ["I agree to the terms", "choose I agree to the Terms"],
    ["save it", "send Update profile"],
    ["reply saying see you again", "send Message: see you again"],
    ["escriba Ana en first name", "type First Name: Ana"],
    ["stelle die Lautstärke auf 5 ein", "set Lautstärke: 5"],
    ["I'm interested in music and travel", ["turn_on Music", "turn_on Travel"]],
    ["first name Jane, last name Smith", ["set First Name: Jane", "set Last Name: Smith"]],
    ["set first name to Ada and the price to 249", ["set First Name: Ada", "set Unit Price: 249"]],
    [
      "type Ada in first name and type King in last name",
      ["type First Name: Ada", "type Last Name: King"],
    ],
    ["set first name to Ada and add a lamp", ["set First Name: Ada", ["add_lamp", {}]]],
    ['set first name to "Ada and add a lamp"', "set First Name: Ada and add a lamp"],
    ["set message to call me and add a lamp", "set Message: call me and add a lamp"],
    ["type I will never forget it in message", "type Message: I will never forget it"],
    [
      "set message to hello, my name is Bob, the price is high",
      "set Message: hello, my name is Bob, the price is high",
    ],
    ["set message to hello and the price to 5", ["set Message: hello", "set Unit Price: 5"]],
    [
      "set the price to 5 and last name to King and save it",
      ["set Unit Price: 5", "set Last Name: King", "save it"],
    ],
    ["set first name to Ann and password to hunter2", { unclear: "password to hunter2" }],
    [`set message to ${LETTER}`, `set Message: ${LETTER}`],
    ["set message to hello, never mind", "cancel"],
  ])("%s", (text, expected) =>
    expect(onForm(text)).toEqual(Array.isArray(expected) ? { steps: expected } : expected),
  );

  test.each([
    "my first name is not Ada",
    "the last name is wrong",
    "what is the price",
    "price list",
    "the message is not clear",
    "your last name is great",
    "answer the phone",
    "don't set the rating to 8",
    "I like to travel",
  ])("%s fills nothing", (text) =>
    expect(JSON.stringify(onForm(text))).not.toMatch(/set |send |turn_|choose/),
  );

  test("a row is never taken from the words of the action", () =>
    expect(JSON.stringify(onTable("make a copy of 8702"))).not.toContain("Ada"));
});

test("a record is still looked up for words that the page may not have", () => {
  const lookups = [{ route: "/products/[id]" }];
  const context = {
    routes: [route("product", "/products/[id]")],
    functions,
    lookups,
    spoken: false,
    controls: { read: () => TABLE },
  };
  const queryFor = (text) => recordsWanted(understand(text, context), context)?.text;
  expect(queryFor("find the desk lamp")).toBe("desk lamp");
  expect(queryFor("search for the desk lamp")).toBeUndefined();
});

test("an order to someone in the room ticks nothing", () => {
  const heard = hearingOn([control("checkbox", "Email me", { on: false })]);
  expect(heard("check email me", { spoken: true })).toBe("turn_on Email me");
  expect(heard("check your email", { spoken: true })).not.toMatch(/turn_on/);
});
