import { expect, test as base } from "../support/test";

export const test = base.extend<{ say(command: string, reply: string | RegExp): Promise<void> }>({
  /** Types a command and waits for its reply. */
  say: ({ dock }, use) =>
    use(async (command, reply) => {
      const captions = dock.root.locator(".voice-captions");
      await dock.type(command);
      await expect(captions).toHaveText(new RegExp(`^${command}.+`));
      await expect(captions).toContainText(reply);
    }),
});

export const expectDone = (page, what) =>
  expect(page.locator("html")).toHaveAttribute("data-did", what);
