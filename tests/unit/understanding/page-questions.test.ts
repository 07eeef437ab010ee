import { expect, test, vi } from "vitest";
import { describeResult } from "@/lib/navai/session/describe";
import { REPLIES } from "@/lib/navai/session/replies";
import { readClause } from "@/lib/navai/understanding/clause";
import { findAnswer } from "@/lib/navai/understanding/page-text/answer";
import { repliesIn } from "@/lib/navai/understanding/page-text/asked";
import { wordAnswer } from "@/lib/navai/understanding/page-text/reply";
import { ANSWER } from "@/lib/navai/understanding/page-text/types";
import { understand } from "@/lib/navai/understanding/understand";
import { isUnread } from "@/lib/navai/understanding/unread";
import { define, outcome, ranks, route } from "./support";

const fact = (label, text, more = {}) => ({ label, text, about: [], ...more });
const cell = (row, label, text) => fact(label, text, { row, about: [row] });
const printed = (...texts) => texts.map((text) => ({ text, about: [] }));

const PAGE = {
  title: "Members",
  parts: ["Opening hours", "Fees"],
  facts: [
    fact("Open loans", "128"),
    fact("Closed loans", "40"),
    fact("New books", "7"),
    fact("Balance", "$12.00", { prominence: 16 }),
    fact("", "$30.00", { prominence: 24 }),
    fact("Reminders", "on"),
    fact("Ingresos", "9 €"),
    fact("Umsatz", "5 €"),
    ...["Ada Byron", "Alan Kay", "Alan Perlis", "Grace Hopper"].map((name, at) =>
      cell(name, "Role", `Level ${at}`),
    ),
  ],
  sections: [
    { title: "", text: "All of it." },
    { title: "Opening hours", text: "Nine to five." },
    { title: "Can I bring a dog?", text: "A small one." },
    { title: "Fees", text: "" },
  ],
  numbered: printed("Showing 1-4 of 57", "Page 1 of 15"),
  rowsShown: 4,
};

function reply(text, page = PAGE, language = "en") {
  const answer = findAnswer(readClause(text), () => page);
  return answer && wordAnswer(answer, page, repliesIn(language));
}

test.each([
  ["what's my current balance, please", "Balance: $12.00."],
  ["how many open loans do we have", "Open loans: 128."],
  ["how many loans are there", "Open loans: 128. Closed loans: 40."],
  ["is reminders on", "Reminders: on."],
  ["how much is it", "$30.00."],
  ["what's the price", "$30.00."],
  ["what is Ada's role", "Ada Byron, Role: Level 0."],
  ["what's the role of Alan", "Alan Kay, Role: Level 1. Alan Perlis, Role: Level 2."],
  ["what's the role", "This page has 4 of those. Ask for one by its name."],
  ["how many members are there", "Showing 1-4 of 57."],
  ["how many pages are there", "Page 1 of 15."],
  ["read me the opening hours", "Opening hours: Nine to five."],
  ["read the fees", "“Fees” is closed. Open it first."],
  ["read this page", "All of it."],
  ["what's on this page", "Members. It has: Opening hours; Fees."],
  ["¿cuáles son los ingresos totales?", "Ingresos: 9 €."],
  ["¿cuánto cuesta?", "$30.00."],
  ["léeme opening hours", "Opening hours: Nine to five."],
  ["wie hoch ist der Umsatz", "Umsatz: 5 €."],
  ["lies mir die opening hours vor", "Opening hours: Nine to five."],
  ["can I bring a dog", "Can I bring a dog? A small one."],
])("%s", (text, wanted) => expect(reply(text)).toBe(wanted));

test.each([
  "how many overdue loans are there",
  "how many visitors are there",
  "what is Linus's role",
  "how much is the sofa",
  "what's new",
  "what's your role",
  "the balance is too high",
])("nothing answers %s", (text) => expect(reply(text)).toBeUndefined());

test("the rows of one page of many are no total", () => {
  const ask = (...texts) => reply("how many members", { ...PAGE, numbered: printed(...texts) });
  expect(ask("4 rows in all", "Page 1 of 1")).toBe("4 rows in all.");
  expect(ask("4 rows in all", "Page 1 of 3")).toBeUndefined();
  expect(ask("Step 1 of 3")).toBeUndefined();
});

test("a field's state is said in the visitor's language", () => {
  expect(reply("ist reminders an", PAGE, "de")).toBe("Reminders: an.");
});

const routes = [
  route("members", "/members"),
  route("balance", "/balance"),
  route("events", "/events"),
  route("books", "/books"),
];
const on = (from, read = () => PAGE) => ({ routes, from, pageText: { read } });

test("an answer beats a page, and a page beats a part of a label", () => {
  const question = "what is my balance";
  expect(outcome(question, on("/members"))).toEqual([ANSWER, { question }]);
  expect(outcome("what are my books", on("/members"))).toBe("/books");
  expect(outcome("what are my books", on("/books"))[0]).toBe(ANSWER);
  expect(outcome("do I have any events", on("/members"))).toBe("/events");
  expect(outcome("show me my balance", on("/members"))).toBe("/balance");
  const functions = [define("get_balance", [question])];
  expect(outcome(question, { ...on("/members"), functions })).toEqual(["get_balance", {}]);
});

test("a question that only leads to the open page is left for a model", () => {
  const context = { ...on("/events"), functions: [], spoken: false, ranks };
  const decision = understand("do I have any events", context);
  expect(decision.type).toBe("unknown");
  expect(isUnread(decision, "/events")).toBe(true);
  expect(outcome("can I see the events", context)).toBe("/events");
});

test("the page is read only for a question", () => {
  const read = vi.fn(() => PAGE);
  for (const text of ["open events", "the balance was fine", "dark mode"]) {
    outcome(text, { ...on("/members", read), spoken: true });
  }
  expect(read).not.toHaveBeenCalled();
});

test("a failure that a function returns is not called done", () => {
  const said = (result) =>
    describeResult({ ok: true, function_name: "pay_bill", result }, [], REPLIES);
  expect(said({ ok: false })).toBe("Not done: “pay bill”.");
  expect(said({ error: "No funds." })).toBe("Not done: “pay bill”. No funds.");
  expect(said({ success: false, message: "Try later." })).toBe("Try later.");
  expect(said({ ok: true })).toBe("Done.");
});
