import { ERROR_MESSAGES } from "@/lib/navai/errors";
import { NO_CREDIT } from "../support/realtime/faults";
import { expect, test } from "../support/test";

const NOTICE = "goes to OpenAI, with the page";
const UNREAD = "somewhere to tweak things a little";

test.beforeEach(({ page }) => page.addInitScript("window.agentSettings = { typedToModel: true }"));

test.describe("with a key", () => {
  test.use({ withKey: true });

  test("a line that the app cannot read gets the model, with no microphone", async ({
    page,
    dock,
    realtime,
    resources,
  }) => {
    await page.goto("/");
    await dock.type("go to help");
    await expect(page).toHaveURL("/help");
    await expect(dock.root.getByText(NOTICE)).toBeVisible();
    expect(realtime.requests).toEqual([]);

    realtime.faults.mint = NO_CREDIT;
    await dock.type(UNREAD);
    await expect(dock.alert).toHaveText(ERROR_MESSAGES.openai_no_credit);
    realtime.faults = {};

    realtime.turns.push(
      { calls: [{ name: "navigate_to", args: { target: "settings" } }] },
      { say: "These are your settings." },
    );
    await dock.type(UNREAD);
    await expect(dock.root).toContainText("These are your settings.");
    await expect(page).toHaveURL("/settings");
    await dock.expectStatus("idle");
    const call = await realtime.nextCall();
    expect(call.session.output_modalities).toEqual(["text"]);
    expect(call.messages.join()).not.toContain("go to help");
    expect(await resources.opened()).toMatchObject({ tracks: 0, contexts: 0, peers: 1 });

    await dock.start();
    await expect.poll(() => call.closed).toBe(true);
    await expect(dock.root.getByText(NOTICE)).toHaveCount(0);
  });
});

test.describe("for a guest who must sign in", () => {
  test.use({ withKey: true, appEnv: { NAVAI_ALLOW_GUESTS: "false" } });

  test("it stays on the device", async ({ page, dock, realtime }) => {
    await page.goto("/");
    await dock.type(UNREAD);
    await expect(dock.root).toContainText("I could not match that");
    await expect(dock.root).not.toContainText(NOTICE);
    expect(realtime.requests).toEqual([]);
  });
});
