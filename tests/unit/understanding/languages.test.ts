import { describe, expect, test } from "vitest";
import { z } from "zod";
import { LANGUAGES as DOCK_LANGUAGES } from "@/components/voice/strings";
import { LANGUAGES } from "@/lib/navai/languages";
import { listExamples } from "@/lib/navai/session/examples";
import { lexiconOf } from "@/lib/navai/understanding/lexicon";
import { readNumber } from "@/lib/navai/understanding/numbers";
import { wordPhrase } from "@/lib/navai/understanding/phrases/parse";
import { define, isAction, outcome, route } from "./support";

const routes = [route("atlas", "/atlas"), route("ticket", "/tickets/[id]")];
const SAMPLES = { direction: "down", theme: "dark", field: "Alias", value: "Zorro" };
const SHAPES = {
  scroll: { direction: z.enum(["down", "up", "top", "bottom"]) },
  switch_theme: { theme: z.enum(["dark", "light", "system"]) },
  fill_field: { field: z.enum(["Alias"]), value: z.string() },
  clear_field: { field: z.enum(["Alias"]) },
};
const functions = Object.keys(LANGUAGES[0].phrases).map((name) =>
  define(name, [], SHAPES[name], { builtInPhrases: name, source: "built-in" }),
);

describe.each(LANGUAGES.map(({ code }) => code))("%s", (language) => {
  test("every built-in phrase reaches its own function", () => {
    for (const [name, phrases] of lexiconOf(language).phrases) {
      for (const phrase of phrases.map((each) => wordPhrase(each, (field) => SAMPLES[field]))) {
        expect(outcome(phrase, { routes, functions, language })[0], phrase).toBe(name);
      }
    }
  });

  test("the help lists phrases that work, and none of another language", async () => {
    const { replies } = await DOCK_LANGUAGES[language].load();
    const own = define("add", ["add it to my cart", "añade eso al carrito"]);
    const context = { routes, functions: [...functions, own], language, spoken: false };
    const examples = listExamples(context, replies);
    expect(examples.length).toBeGreaterThan(functions.length);
    for (const example of examples.map((text) => text.replace("…", "Zorro"))) {
      expect(isAction(outcome(example, context)), example).toBe(true);
    }
    expect(examples.filter((text) => /go back|scroll down|add it/.test(text))).toHaveLength(
      language === "en" ? 3 : 0,
    );
  });
});

test.each([
  ["¿Puedes abrir el atlas, por favor?", "/atlas"],
  ["abre el ticket ciento veintidós", "/tickets/122"],
  ["no abras el atlas", "cancel"],
  ["abre el atlas, olvídalo", "cancel"],
  ["abre el atlas y baja la página", { steps: ["/atlas", ["scroll", { direction: "down" }]] }],
  ["Kannst du mir bitte den Atlas zeigen?", "/atlas"],
  ["öffne Ticket dreihundertzweiundvierzig", "/tickets/342"],
  ["mach den Atlas auf", "/atlas"],
  ["den Atlas löschen", { offers: ["/atlas"] }],
  ["öffne Ticket 1.000", "/tickets/1000"],
  ["öffne den Atlas nicht", { offers: ["/atlas"] }],
  ["öffne den Atlas, vergiss es", "cancel"],
  ["geh zum Atlas und dann zurück", { steps: ["/atlas", ["go_back", {}]] }],
])("%j gives %j, whatever the visitor's language", (text, expected) => {
  expect(outcome(text, { routes, functions, spoken: true })).toEqual(expected);
});

test.each([
  ["dreizehn", "13"],
  ["dreizehntausendvierzehn", "13014"],
  ["veintidós", "22"],
  [`${"dreizehn".repeat(12)}x`, undefined],
])("the one word %s is the number %s", (word, digits) => expect(readNumber(word)).toBe(digits));

test("a number word counts only in its own language's sentence", () => {
  expect(readNumber("once", { lexicon: lexiconOf("es") })).toBe("11");
  expect(readNumber("once", { lexicon: lexiconOf("en") })).toBeUndefined();
});
