import { expect, onTestFinished, test, vi } from "vitest";
import { after } from "@/lib/navai/abort";

test("an infinite timeout does not fire at once", () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const action = vi.fn();
  after(Infinity, new AbortController().signal, action);
  vi.advanceTimersByTime(24 * 3600 * 1000);
  expect(action).not.toHaveBeenCalled();
});
