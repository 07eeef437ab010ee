import { startRealtimeServer, type RealtimeServer } from "../support/realtime/server";
import { expect, test } from "./test";

let realtime: RealtimeServer;
test.beforeAll(async () => (realtime = await startRealtimeServer()));
test.afterAll(() => realtime.close());

test("a call carries speech to the service, and its tool call back", async ({ serve, visitor }) => {
  await visitor.open(await serve(realtime.env));
  await visitor.start();
  const call = await realtime.nextCall();

  await visitor.say("go-to-settings");
  await expect.poll(() => call.speechMs).toBeGreaterThan(300);
  realtime.turns.push({ say: "Here are your settings." });
  call.hear("Go to settings.", { calls: [{ name: "navigate_to", args: { target: "settings" } }] });
  await visitor.expectPage("/settings");
  await visitor.expectInDock("Here are your settings.");
  await visitor.photograph("call");

  await visitor.stop();
  await expect.poll(() => call.closed).toBe(true);
  expect(realtime.refusals, "what the service would have refused").toEqual([]);
});
