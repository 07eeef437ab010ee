import { afterEach, beforeEach, expect, test, vi } from "vitest";

let workers, warmUp, takeWorker, discard, rest;

beforeEach(async () => {
  workers = [];
  vi.stubGlobal("location", { href: "https://app.test/" });
  vi.stubGlobal("Worker", function () {
    workers.push(Object.assign(new EventTarget(), { postMessage: vi.fn(), terminate: vi.fn() }));
    return workers.at(-1);
  });
  vi.resetModules();
  const spawn = await import("@/lib/navai/on-device/spawn");
  [warmUp, takeWorker, discard] = [spawn.warmUp, spawn.workers.take, spawn.workers.discard];
  rest = spawn.rest;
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

test("a stopped worker serves the next start, and is ended if none comes", () => {
  warmUp();
  vi.advanceTimersByTime(14_000);
  rest(takeWorker());
  vi.advanceTimersByTime(14_000);
  rest(takeWorker());
  expect(workers).toHaveLength(1);
  expect(workers[0].terminate).not.toHaveBeenCalled();
  vi.runAllTimers();
  expect(workers[0].terminate).toHaveBeenCalled();
});

test("one whose script fails to load is not handed out", () => {
  warmUp();
  workers[0].dispatchEvent(new Event("error"));
  expect(takeWorker()).not.toBe(workers[0]);
});

test("a hover that is slower than a start and its stop makes nothing", () => {
  discard();
  warmUp();
  expect(workers).toEqual([]);
});
