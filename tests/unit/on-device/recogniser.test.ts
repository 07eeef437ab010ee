import { readFileSync } from "node:fs";
import * as runtime from "onnxruntime-web";
import { beforeAll, expect, test } from "vitest";
import { decodeFreely } from "@/lib/navai/on-device/decode";
import { loadMoonshine } from "@/lib/navai/on-device/moonshine";
import { joinSamples, SAMPLE_RATE } from "@/lib/navai/on-device/resample";
import { quickenDecoder } from "@/scripts/quicken-decoder";
import { loadEars, readModel, samplesIn, transcribe } from "@/tests/support/ears";

let ears;
let vocabulary: string[];

beforeAll(async () => {
  ears = await loadEars(async () => ({ complete: false, vocabulary }));
}, 60_000);

async function hear(clip, names = []) {
  vocabulary = names;
  const pause = new Float32Array(SAMPLE_RATE);
  const speech = samplesIn(readFileSync(`tests/support/speech/${clip}.wav`));
  const utterances = await transcribe(ears, joinSamples([pause, speech, pause]));
  return utterances.map(({ text, doubted }) => (doubted ? `doubted: ${text}` : text)).join(" | ");
}

test("the second reading finds a page name that the first one missed", async () => {
  expect(await hear("orders")).not.toMatch(/orders/i);
  expect(await hear("orders", ["cart", "orders", "help"])).toMatch(/^orders/i);
}, 30_000);

test("the second reading does not bend other speech into a page name", async () => {
  const names = ["home", "settings", "notes"];
  expect(await hear("i-was-at-home-all-day", names)).toMatch(/^doubted: i was at home all day/i);
  expect(await hear("open-my-profile", names)).toMatch(/^doubted: open my profile/i);
}, 30_000);

test("the rewritten decoder reads speech as the published one does", async () => {
  const published = readFileSync(
    "node_modules/@moonshine-ai/moonshine-js/dist/model/tiny/quantized/decoder_model_merged.onnx",
  );
  const speech = samplesIn(readFileSync("tests/support/speech/i-was-at-home-all-day.wav"));
  async function readWith(decoder) {
    const models = async (file) => (/decoder/.test(file) ? decoder : readModel(file));
    const encode = await loadMoonshine(runtime, models);
    return decodeFreely(await encode(speech), 20);
  }

  const before = await readWith(published);
  const after = await readWith(quickenDecoder(published));
  expect(before.tokens.length).toBeGreaterThan(5);
  expect(after.tokens).toEqual(before.tokens);
  expect(after.score).toBeCloseTo(before.score, 1);
}, 30_000);
