import { describe, expect, test } from "vitest";
import { createResampler, joinSamples, SAMPLE_RATE } from "@/lib/navai/on-device/resample";

const tone = (hertz, rate) =>
  Float32Array.from({ length: rate / 4 }, (_, at) => Math.sin((2 * Math.PI * hertz * at) / rate));

function inChunks(audio, rate) {
  const resample = createResampler(rate);
  const chunks = [];
  for (let at = 0; at < audio.length; at += 123) chunks.push(resample(audio.slice(at, at + 123)));
  return joinSamples(chunks);
}

const peak = (samples) => Math.max(...samples.slice(100).map(Math.abs));

describe.each([8000, 44_100, 48_000, 96_000])("from %i Hz", (rate) => {
  test("keeps a tone's pitch and level across chunks", () => {
    const expected = tone(1000, SAMPLE_RATE);
    const output = inChunks(tone(1000, rate), rate);
    expect(expected.length - output.length).toBeLessThan(30);
    expect(peak(output.map((sample, at) => sample - expected[at]))).toBeLessThan(0.01);
  });
});

test("removes what 16 kHz cannot carry", () => {
  expect(peak(inChunks(tone(12_000, 48_000), 48_000))).toBeLessThan(0.01);
});
