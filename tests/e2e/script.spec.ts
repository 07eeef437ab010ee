import { LATE_TEXTS } from "../support/late-script";
import { expect, test } from "../support/test";

test.use({ withKey: true });

const { interpreter: INTERPRETER, sdk: SDK } = LATE_TEXTS;

test("the SDK loads with a call, the interpreter with typed text, and the SDK's runner never", async ({
  page,
  dock,
  realtime,
}) => {
  const bodies: Promise<string>[] = [];
  page.on("response", (response) => {
    if (response.request().resourceType() === "script") {
      // A response may come just as the page closes.
      bodies.push(response.text().catch(() => ""));
    }
  });
  async function loaded() {
    const script = (await Promise.all(bodies)).join();
    return Object.values(LATE_TEXTS).filter((text) => script.includes(text));
  }

  await page.goto("/", { waitUntil: "networkidle" });
  expect(await loaded()).toEqual([]);

  await dock.start();
  const call = await realtime.nextCall();
  await call.callTool("navigate_to", { target: "my preferences" });
  await expect(page).toHaveURL("/settings");
  await expect.poll(loaded).toEqual([SDK]);

  await dock.stop();
  await dock.type("go to help");
  await expect(page).toHaveURL("/help");
  expect(await loaded()).toEqual([INTERPRETER, SDK]);
});
