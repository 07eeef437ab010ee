import { afterEach, beforeEach, expect, test, vi } from "vitest";

let workers, warmUp, takeWorker;

beforeEach(async () => {
  workers = [];
  vi.stubGlobal("location", { href: "https://app.test/" });
  vi.stubGlobal("Worker", function () {
    workers.push(Object.assign(this, { postMessage: vi.fn(), terminate: vi.fn() }));
  });
  vi.resetModules();
  ({ warmUp, takeWorker } = await import("@/lib/navai/on-device/spawn"));
  vi.useFakeTimers();
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("a warmed worker that no click takes is ended, and no other is warmed", () => {
  warmUp();
  vi.runAllTimers();
  warmUp();
  expect(workers).toHaveLength(1);
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(takeWorker()).not.toBe(workers[0]);
});

test("one that a click takes goes on running", () => {
  warmUp();
  expect(takeWorker()).toBe(workers[0]);
  vi.runAllTimers();
  expect(workers[0].terminate).not.toHaveBeenCalled();
});

test("one whose script fails to load is not handed out", () => {
  warmUp();
  workers[0].onerror();
  expect(takeWorker()).not.toBe(workers[0]);
});
