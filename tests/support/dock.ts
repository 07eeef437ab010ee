import { expect, type Page } from "@playwright/test";

/** The voice dock, by the handles that stay stable. */
export function dockOf(page: Page) {
  const root = page.locator("[data-voice-status]");
  const startButton = page.getByRole("button", { name: "Start voice" });
  const stopButton = page.getByRole("button", { name: "Stop voice" });
  const expectStatus = (status: "idle" | "connecting" | "connected" | "error", timeout = 30_000) =>
    expect(root).toHaveAttribute("data-voice-status", status, { timeout });
  // A click on HTML that React has not yet taken over does nothing.
  const hydrated = () =>
    expect.poll(() => root.evaluate((el) => Object.keys(el).join())).toContain("__reactFiber");

  return {
    root,
    hydrated,
    button: (name: string) => root.getByRole("button", { name, exact: true }),
    /** "Listening", "Thinking" and so on. */
    state: root.getByRole("status"),
    confirmation: root.getByRole("alertdialog"),
    startButton,
    stopButton,
    /** Leaves out the alert through which Next.js announces each page. */
    alert: page.locator("[role=alert]:not(#__next-route-announcer__)").filter({ hasText: /\S/ }),
    expectStatus,
    async start() {
      await hydrated();
      await startButton.click();
      await expect(root).toHaveAttribute("data-voice-status", /connected|error/, {
        timeout: 30_000,
      });
      expect(await root.getAttribute("data-voice-status"), await root.innerText()).toBe(
        "connected",
      );
    },
    async stop() {
      await stopButton.click();
      await expectStatus("idle");
    },
    async type(command: string) {
      const box = page.getByRole("textbox", { name: "Type a command" });
      await hydrated();
      await box.fill(command);
      await box.press("Enter");
    },
  };
}

export type Dock = ReturnType<typeof dockOf>;
