import { expect, test } from "../support/test";

test.use({ withKey: true });

// Text that minifying leaves as it is.
const INTERPRETER = "the recogniser is unsure of the words";
const SDK = "agent_handoff";
const SDK_RUNNER = "Max turns (";

test("the SDK loads with a call, the interpreter with typed text, and the SDK's runner never", async ({
  page,
  dock,
  realtime,
}) => {
  const bodies: Promise<string>[] = [];
  page.on("response", (response) => {
    if (response.request().resourceType() === "script") bodies.push(response.text());
  });
  async function loaded() {
    const script = (await Promise.all(bodies)).join();
    return [INTERPRETER, SDK, SDK_RUNNER].filter((text) => script.includes(text));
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
