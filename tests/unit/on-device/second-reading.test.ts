import { expect, test } from "vitest";
import { readAgain } from "@/lib/navai/on-device/second-reading";
import { takeOf } from "@/lib/navai/on-device/take";
import { END } from "@/lib/navai/on-device/tokens";

// Here a token is a character.
const tokens = {
  toTokens: (text) => [...text].map((character) => character.codePointAt(0)),
  toText: (ids) => String.fromCodePoint(...ids.filter((id) => id !== END)).trim(),
};

/** A model that knows only these sentences, each with its log probability. */
function stepAt(sentences, said = "", before = 0) {
  const scores = new Float32Array(128).fill(-Infinity);
  for (const [sentence, score] of Object.entries(sentences)) {
    if (!` ${sentence}`.startsWith(said)) continue;
    const token = ` ${sentence}`.codePointAt(said.length) ?? END;
    scores[token] = Math.max(scores[token], score - before);
  }
  const next = async (token) =>
    stepAt(sentences, said + String.fromCodePoint(token), before + scores[token]);
  return { scores, next };
}

const NAMES = ["art", "cart", "home", "help", "product", "products"];

/** `close` is what the model makes of the loudest part alone. */
async function hear(sentences, { seconds = 1, names = NAMES, close = sentences } = {}) {
  const takeWith = (known) => takeOf(new Float32Array(80_000), async () => stepAt(known), tokens);
  const whole = await takeWith(sentences);
  const closeUp = { loudMs: 1000 * seconds };
  const take = () => takeWith(close);
  return readAgain({ whole, transcript: await whole.transcribe(), closeUp, take }, names, tokens);
}

test.each([
  ["a close reading is acted on", { "go to part": -1, "go to cart": -3 }, "go to cart", false],
  ["a further one is asked about", { "go to Rome": -1, "go to home": -6 }, "go to home", true],
  ["unless all of it was garbled", { "no denoms": -1, "go to home": -6 }, "go to home", false],
  ["a reading that stops short is asked about", { "cart or": -1, cart: -2 }, "cart", true],
  ["as is one far too short", { "talking bone": -1, help: -2 }, "help", true],
  ["two names that fit alike are asked about", { hum: -1, home: -2, help: -3 }, "home", true],
  ["as are two that end alike", { part: -1, cart: -2, art: -3 }, "cart", true],
  ["and one that loses a number", { "product 4": -1, products: -2 }, "products", true],
  ["but not two forms of one", { protest: -1, products: -2, product: -3 }, "products", false],
  ["nor one that is far behind", { hum: -1, home: -2, help: -5 }, "home", false],
])("%s", async (_, sentences, text, doubted) => {
  expect({ doubted: false, ...(await hear(sentences)) }).toMatchObject({ text, doubted });
});

test("a far reading is dropped", async () => {
  expect(await hear({ "go to bed": -1, "go to help": -9.5 })).toBeUndefined();
});

test("a far name is offered for a short sound, but not for a long one", async () => {
  const sentences = { hope: -1, home: -7 };
  expect(await hear(sentences, { seconds: 0.5 })).toMatchObject({ text: "home", doubted: true });
  expect(await hear(sentences)).toBeUndefined();
});

test("names that fit nearly as well are offered too, each once", async () => {
  const heard = await hear({ hum: -1, home: -2, help: -3, Help: -3.5, cart: -4, art: -8 });
  expect(heard).toEqual({ text: "home", doubted: true, rivals: ["help", "cart"] });
});

test("a lone word is acted on if it is clear up close, and the whole sound agrees", async () => {
  const close = { home: -1 };
  expect(await hear({ hope: -1, home: -7 }, { seconds: 0.5, close })).toEqual({ text: "home" });
  const tied = { hope: -1, home: -4, help: -4.2 };
  expect(await hear(tied, { seconds: 0.5, close })).toMatchObject({ doubted: true });
  expect(await hear({ hope: -1 }, { seconds: 0.5, close })).toMatchObject({ doubted: true });
});

test("an everyday word opens no page, unless it is the page's name", async () => {
  expect(await hear({ Up: -1, Help: -2 })).toEqual({ text: "Up" });
  expect(await hear({ Um: -2, Home: -4 })).toMatchObject({ doubted: true });
  expect(await hear({ Hup: -2, Up: -2.5, Help: -3 })).toMatchObject({ doubted: true });
  expect(await hear({ Hup: -2, Up: -2.5 }, { names: ["up", "help"] })).toEqual({ text: "Up" });
});

test("nor does a request that has not come to its name", async () => {
  expect(await hear({ Show: -1, Shop: -2 }, { names: ["shop"] })).toEqual({ text: "Show" });
});

test("a whole request is not held back by an everyday word that fits the garbled sound", async () => {
  const heard = await hear({ "Lowton gold": -1, Go: -2, "Open home": -3 });
  expect(heard).toEqual({ text: "Open home" });
});
