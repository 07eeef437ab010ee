import { expect, test } from "vitest";
import { closeUpOf } from "@/lib/navai/on-device/close-up";

/** Each digit is the level of 32 ms of sound. */
const sound = (levels, offset = 0) =>
  Float32Array.from({ length: levels.length * 512 }, (_, at) => {
    return offset + Math.sin(at) * levels[Math.floor(at / 512)];
  });

test("keeps the loudest stretch with its short gaps, and leaves out voices behind it", () => {
  const closeUp = closeUpOf(sound(`${"3".repeat(30)}99911999${"3".repeat(30)}`));
  expect(closeUp).toMatchObject({ loudMs: 8 * 32, isNoisy: true });
  expect(closeUp.audio.length / 512).toBe(8 + 8 + 10);
});

test("a microphone's constant offset is no noise", () => {
  expect(closeUpOf(sound("000009999000", 20))).toMatchObject({ loudMs: 128, isNoisy: false });
});
