import { describe, expect, test } from "vitest";
import { z } from "zod";
import { lend } from "@/lib/navai/session/page";
import { pass } from "./support";
import { openTracker } from "./tracker";

const TO_MADRID = "Book 2 seats to Madrid?";
const NOTHING_DONE = "Cancelled. Nothing was done.";

/** A tracker in which `first` has been typed, and its card waits. */
async function withCard(first = "book 2 seats to Madrid", more = {}) {
  const app = openTracker(more);
  let rank = 0;
  const lendAction = (name, phrase, input, confirm?) => {
    async function run(values, { navigate }) {
      app.log.push([name, ...Object.values(values)].join(" "));
      if (!confirm) await navigate("/help");
    }
    const options = { description: name, phrases: [phrase], input: z.object(input), confirm, run };
    lend("actions", { rank: ++rank, name, options });
  };
  const trip = { seats: z.int(), city: z.string() };
  lendAction("book", "book {seats} seats to {city}", trip, "Book {seats} seats to {city}?");
  const move = { from: z.int(), to: z.int() };
  lendAction("move", "move row {from} to {to}", move, "Move row {from} to {to}?");
  lendAction("print", "print {copies} copies", { copies: z.int() });
  await app.type(first, 100);
  expect(app.state().confirmation).not.toBeNull();
  return { ...app, card: () => app.state().confirmation };
}

describe.each(["type", "say"] as const)("%s", (how) => {
  test.each(["Yes, book them", "Uh, yes, that's right", "Okay, book 2 seats", "Sí, por favor"])(
    "%j approves",
    async (words) => {
      const app = await withCard();
      await app[how](words);
      expect([app.log, app.card()]).toEqual([["book 2 Madrid"], null]);
    },
  );

  test.each([
    ["make that Barcelona", "Book 2 seats to Barcelona?"],
    ["No, to San Diego", "Book 2 seats to San Diego?"],
    ["Actually, Rome, not Madrid", "Book 2 seats to Rome?"],
    ["no, make it three", "Book 3 seats to Madrid?"],
    ["Yes, but only one seat", "Book 1 seats to Madrid?"],
    ["four seats please", "Book 4 seats to Madrid?"],
    ["Yes, book 3 seats to Madrid", "Book 3 seats to Madrid?"],
    ["No, que sean tres", "Book 3 seats to Madrid?"],
    ["Mejor a Sevilla", "Book 2 seats to Sevilla?"],
    ["Nein, lieber drei", "Book 3 seats to Madrid?"],
    ["Ich meinte Berlin", "Book 2 seats to Berlin?"],
    ["No, erase note 4", "Erase 4?"],
  ])("%j asks anew", async (words, question) => {
    const app = await withCard();
    await app[how](words);
    expect([app.log, app.card()]).toEqual([[], question]);
  });

  test("a yes after two corrections runs only the last call", async () => {
    const app = await withCard();
    for (const words of ["make that Barcelona", "no, three", "yes"]) await app[how](words);
    expect(app.log).toEqual(["book 3 Barcelona"]);
  });

  test.each([
    ["Yes, but open settings", "went /settings"],
    ["No, open Apollo", "went /projects/apollo"],
    ["Yes, and send report 1", "send 1"],
  ])("%j is done in the card's place", async (words, done) => {
    const app = await withCard();
    await app[how](words, 100);
    expect([app.log, app.card()]).toEqual([[done], null]);
  });

  test.each(["No, wait", "Yes, but tomorrow", "No, don't open settings", "Yes, and a Hotel"])(
    "%j cancels, and says so",
    async (words) => {
      const app = await withCard();
      await app[how](words);
      expect([app.log, app.card()]).toEqual([[], null]);
      expect(app.replies()).toContain(NOTHING_DONE);
    },
  );

  test.each(["The cat is on the roof", "Yes?"])("%j leaves the card", async (words) => {
    const app = await withCard();
    await app[how](words);
    expect([app.log, app.card()]).toEqual([[], TO_MADRID]);
  });

  test("a value that suits two fields is asked about", async () => {
    const app = await withCard("move row 1 to 2");
    await app[how]("make that five");
    expect(app.state().choices.map(({ call }) => call.payload)).toEqual([
      { from: 5, to: 2 },
      { from: 1, to: 5 },
    ]);
    expect([app.log, app.card()]).toEqual([[], null]);
  });

  test("a function that has run, and only asks to leave the page, does not run again", async () => {
    const app = await withCard("print 2 copies", { hasUnsavedWork: () => true });
    await app[how]("no, make it three", 100);
    expect([app.log, app.card()]).toEqual([["print 2"], null]);
  });

  test("a button's card is not taken for that of an earlier request", async () => {
    const app = await withCard();
    await app.type("open settings");
    void app.session.run("erase", { id: 1 });
    await pass();
    await app[how]("make that three");
    expect([app.card(), app.replies().at(-1)]).toEqual([null, NOTHING_DONE]);
  });
});

test("speech that began before the card corrects nothing", async () => {
  const app = await withCard();
  const assistant = await app.session.assistant();
  expect(assistant.answerWith("make that Rome", { spoken: true, early: true })).toBe(false);
  await assistant.hear("make that Rome", false, undefined, true);
  expect(app.card()).toBe(TO_MADRID);
});

test("a correction leaves no card, and counts as no answer", async () => {
  const app = await withCard();
  const assistant = await app.session.assistant();
  expect(assistant.answerWith("make that Rome", { spoken: true })).toBe(false);
  expect(app.card()).toBeNull();
});

test("a correction works where the assistant is loaded anew for each line", async () => {
  const app = await withCard(undefined, { reload: true });
  await app.type("make that Barcelona");
  expect(app.card()).toBe("Book 2 seats to Barcelona?");
});
