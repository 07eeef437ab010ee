import { expect, test } from "vitest";
import { readAgain } from "@/lib/navai/on-device/second-reading";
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

test.each([
  ["a close reading is acted on", { "go to part": -1, "go to cart": -3 }, "go to cart", false],
  ["a further one is asked about", { "go to Rome": -1, "go to home": -6 }, "go to home", true],
  ["unless all of it was garbled", { "no denoms": -1, "go to home": -6 }, "go to home", false],
  ["a far one is dropped", { "go to bed": -1, "go to help": -9.5 }, "go to bed", true],
  ["as is a lone word, much sooner", { hope: -1, home: -6 }, "hope", true],
  ["a reading that stops short is asked about", { "cart or": -1, cart: -2 }, "cart", true],
  ["as is one far too short", { "talking bone": -1, help: -2 }, "help", true],
  ["two names that fit alike are asked about", { hum: -1, home: -2, help: -3 }, "home", true],
  ["as are two that end alike", { part: -1, cart: -2, art: -3 }, "cart", true],
  ["and one that loses a number", { "product 4": -1, products: -2 }, "products", true],
  ["but not two forms of one", { protest: -1, products: -2, product: -3 }, "products", false],
  ["nor one that is far behind", { hum: -1, home: -2, help: -5 }, "home", false],
])("%s", async (_, sentences, text, doubted) => {
  const [[first, score]] = Object.entries(sentences);
  const heard = { tokens: tokens.toTokens(first), score };
  expect(await readAgain(stepAt(sentences), heard, NAMES, tokens)).toEqual({ text, doubted });
});
