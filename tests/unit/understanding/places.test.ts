import { describe, expect, test } from "vitest";
import { asksFor } from "@/lib/navai/understanding/on-page/named";
import { isAction, outcome, route } from "./support";

/** Words for the second of three things. */
const SECOND = [
  ...["two", "2", "#2", "Number two.", "option 2", "option number two", "go to 2", "it's two"],
  ...["second", "the second one", "open the second one", "the 2nd option, please"],
  ...["I'll take the second", "let's go with number two", "yes, show me the second one"],
  ...["how about the second one", "pull up number 2", "al segundo"],
  ...["dos", "el número dos", "la segunda", "abre la opción 2", "ve al segundo, por favor"],
  ...["zwei", "Nummer 2", "die zweite", "öffne bitte das zweite", "mach mal den zweiten auf"],
];
const LAST = ["the last one", "el último", "die letzte"];

/** Words that hold a place, and mean something else. */
const OTHER = [
  ...["go to page 2", "page two", "show tab 3", "tab three", "section 2", "back one", "go back 2"],
  ...["last page", "go to the last page", "the second page", "first screen", "the second tab"],
  ...["one more", "two more", "up one", "all three", "about two", "at 3", "what is 2", "edit 2"],
  ...["menu 2", "my last one", "give me a second", "one second", "take me to", "this one"],
  ...["ve a la página 2", "pestaña tres", "la última página", "uno más", "un segundo"],
  ...["geh zu Seite 2", "Seite zwei", "die letzte Seite", "noch zwei", "alle drei", "eins zurück"],
];

describe.each([true, false])("with spoken %s", (spoken) => {
  describe.each([
    ["amber", "beryl", "coral"],
    ["step one", "step two", "last step three"],
  ])("after an offer of %s, %s and %s", (...names) => {
    const choices = names.map((name, at) => ({ name, path: `/${at + 1}` }));
    const answer = (text) => outcome(text, { routes: [route("home", "/")], choices, spoken });

    test.each(SECOND)("%j picks the second", (text) => expect(answer(text)).toBe("/2"));
    test.each(LAST)("%j picks the last", (text) => expect(answer(text)).toBe("/3"));
    test.each(OTHER)("%j picks none", (text) => expect(isAction(answer(text))).toBe(false));
  });

  const page = ["Plot 1", "Plot 2", "Plot 3"].map((row, at) => {
    const place = { place: "main", position: at + 1, number: at + 1, context: [row] };
    return { id: at + 1, kind: "button", name: "Water", ...place };
  });
  function pressed(text, asked) {
    const controls = { read: () => page, hasNumbers: true, asked };
    const result = outcome(text, { routes: [], controls, spoken });
    return isAction(result) ? result[1].control : undefined;
  }

  describe("when asked which control", () => {
    const asked = { action: "press" };
    test.each([...SECOND, "the second row", "the second button", "plot 2"])(
      "%j picks the second",
      (text) => expect(pressed(text, asked)).toBe(2),
    );
    test.each(LAST)("%j picks the last", (text) => expect(pressed(text, asked)).toBe(3));
    test.each(OTHER)("%j picks none", (text) => expect(pressed(text, asked)).toBeUndefined());
  });

  test.each(OTHER)("%j is no shown number", (text) => expect(pressed(text)).toBeUndefined());

  test("a model may use a numbered control unasked only by words for that number", () => {
    const namedBy = (said) => page.filter((each) => asksFor(said, each, page)).map(({ id }) => id);
    for (const said of ["two", "click number 2", "water the second one", "pulsa el dos"]) {
      expect(namedBy(said), said).toEqual([2]);
    }
    for (const said of OTHER) expect(namedBy(said), said).toEqual([]);
  });
});

test("a number that is a part of a choice's name picks it", () => {
  const choices = ["report 2023", "report 2024", "page 2"].map((name) => ({
    name,
    path: `/${name}`,
  }));
  expect(outcome("the 2024 one", { routes: [], choices })).toBe("/report 2024");
  expect(outcome("2024", { routes: [], choices })).toBe("/report 2024");
  expect(outcome("go to page 2", { routes: [], choices })).toBe("/page 2");
});

test("the last page is a row only in a list of pages", () => {
  const links = [1, 2].map((id) => ({
    id,
    kind: "link",
    name: "Draft",
    place: "main",
    position: id,
  }));
  const under = (name) => {
    const read = () => [{ id: 0, kind: "heading", name, place: "main" }, ...links];
    return outcome("open the last page", { routes: [], controls: { read } });
  };
  expect(isAction(under("Letters"))).toBe(false);
  expect(under("Pages")[1]).toMatchObject({ control: 2 });
});
