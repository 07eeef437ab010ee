import { expectAccessible } from "../support/axe";
import { expect, test } from "../support/test";

const SHORTCUT = "Control+Shift+Space";

test.use({ withKey: true });

test("the orb follows the microphone, then the assistant", async ({
  page,
  dock,
  microphone,
  startCall,
}) => {
  const halo = dock.stopButton.locator("span");
  const scale = () => halo.evaluate((span) => parseFloat(getComputedStyle(span).scale) || 1);
  const swelling = () => expect.poll(scale, { intervals: [30] });
  microphone.willHear(...Array(20).fill("i-was-at-home-all-day"));
  const call = await startCall();
  await swelling().toBeGreaterThan(1.1);

  await dock.button("Mute").click();
  await expect(dock.state).toHaveText("Muted");
  await swelling().toBeLessThan(1.02);

  void call.hear("Tell me a story", { say: "Once upon a time", speakMs: 60_000 });
  await expect(dock.state).toHaveText("Speaking");
  await expect(dock.root).toContainText("Tell me a story");
  await expect(dock.root).toContainText("Once upon a time");
  await swelling().toBeGreaterThan(1.1);
  await expectAccessible(page);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await expect(halo).toHaveCSS("scale", "none");

  await dock.button("Interrupt").click();
  await dock.button("Unmute").click();
  await expect(dock.state).toHaveText("Listening");
  await dock.button("Voice panel").click();
  await expect(dock.root).toContainText(/\d+ tokens used/);
});

test("a call is started, held, confirmed and ended by keyboard", async ({
  page,
  dock,
  realtime,
}) => {
  const { keyboard } = page;
  await page.addInitScript(() => localStorage.setItem("navai.preferences", '{"pushToTalk":true}'));
  await page.goto("/");
  await expect(dock.root).toContainText("Realtime: audio goes to OpenAI");
  expect(realtime.requests).toEqual([]);

  realtime.faults.calls = { status: 400 };
  await keyboard.press(SHORTCUT);
  await expect(dock.button("Use on-device voice")).toBeVisible();
  await expectAccessible(page);
  realtime.faults = {};
  await dock.button("Try again").press("Enter");
  const call = await realtime.nextCall();
  await expect(dock.state).toHaveText("Ready");

  await call.callTool("navigate_to", { target: "help" });
  await expect(page.getByRole("main")).toBeFocused();
  const erasing = call.callTool("erase_note", { title: "old" });
  await expect(dock.confirmation).toBeFocused();
  await keyboard.press("Enter");
  await keyboard.press("Tab");
  await keyboard.press("Enter");
  expect(await erasing).toMatchObject({ ok: false });
  await expect(page.getByRole("main")).toBeFocused();

  const hold = dock.button("Hold to talk");
  const expectHeld = (held) => expect(hold).toHaveAttribute("aria-pressed", `${held}`);
  await hold.focus();
  for (const letGo of [() => keyboard.up("Space"), () => hold.blur()]) {
    await keyboard.down("Space");
    await expectHeld(true);
    await letGo();
    await expectHeld(false);
  }
  await keyboard.up("Space");
  await hold.hover();
  await page.mouse.down();
  await page.mouse.move(0, 0);
  await expectHeld(true);
  await page.mouse.up();
  await expectHeld(false);

  await keyboard.press(SHORTCUT);
  await dock.expectStatus("idle");
});

test.describe("where Realtime needs an account", () => {
  test.use({
    appEnv: {
      NAVAI_ALLOW_GUESTS: "false",
      AUTH_SECRET: "dock".repeat(8),
      AUTH_GITHUB_ID: "id",
      AUTH_GITHUB_SECRET: "secret",
      AUTH_ALLOWED_EMAILS: "example.com",
    },
  });

  test("a guest learns what signing in adds", async ({ page, dock }) => {
    await page.goto("/help");
    await expect(dock.root).toContainText("On-device: audio stays here");
    await dock.button("Voice panel").click();
    await expect(dock.root).toContainText("Sign in to hold a spoken conversation");
    await expect(dock.root.getByRole("link")).toHaveAttribute("href", /callbackUrl=%2Fhelp$/);
  });
});
