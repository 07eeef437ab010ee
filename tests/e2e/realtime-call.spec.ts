import { expect, test } from "../support/test";

test.use({ withKey: true });

test("speech reaches the service, and its tool call changes the page", async ({
  page,
  dock,
  microphone,
  realtime,
  startCall,
}) => {
  microphone.willHear("go-to-settings");
  const call = await startCall();
  await expect.poll(() => call.speechMs).toBeGreaterThan(300);

  realtime.turns.push({ say: "Here are your settings." });
  const navigation = { name: "navigate_to", args: { target: "settings" }, callId: "first" };
  call.hear("Go to settings.", { calls: [navigation] });
  expect(await call.outputOf("first")).toEqual({ ok: true, path: "/settings" });
  await expect(page).toHaveURL("/settings");
  await expect(dock.root).toContainText("Go to settings.");
  await expect(dock.root).toContainText("Here are your settings.");

  await test.step("the call survives links and history, and knows the page", async () => {
    await page.getByRole("navigation").getByRole("link", { name: "Help" }).click();
    await expect.poll(() => call.messages.at(-1)).toContain('"path":"/help"');
    expect(await call.callTool("go_back")).toMatchObject({ ok: true });
    await expect(page).toHaveURL("/settings");
    await dock.expectStatus("connected");
    expect(realtime.calls).toEqual([call]);
  });

  await test.step("typed text goes to the model and not to the interpreter", async () => {
    await dock.type("open my profile");
    await expect.poll(() => call.messages).toContain("user: open my profile");
    await expect(dock.root).toContainText("Okay.");
    await expect(page).toHaveURL("/settings");
  });

  call.respond({ calls: [{ name: "stop_listening" }] });
  await dock.expectStatus("idle");
  await expect.poll(() => call.closed).toBe(true);
});

test("a route that is only in the list has a page, a link and a voice target", async ({
  page,
  startCall,
}) => {
  const call = await startCall();
  await expect(page.getByRole("link", { name: "Release notes" })).toHaveAttribute(
    "href",
    "/release-notes",
  );
  expect(call.session.instructions).toContain("- release notes (/release-notes)");
  expect(call.session.instructions).toContain("What changed in each version.");

  await call.callTool("navigate_to", { target: "release notes" });
  await expect(page).toHaveURL("/release-notes");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Release notes");
  await expect(page).toHaveTitle(/Release notes/);
});

test("navigate_to fills parameters, and asks rather than guesses", async ({
  page,
  dock,
  startCall,
}) => {
  const call = await startCall();
  const navigate = (target, params?) => call.callTool("navigate_to", { target, params });
  const refused = { ok: false, error: "Unknown or disallowed route." };

  expect(call.session.instructions).not.toMatch(/\/admin|\/inbox|\/reports/);
  for (const target of ["homework", "https://example.com/help", "/admin", "/inbox", "/nowhere"]) {
    expect(await navigate(target), target).toMatchObject(refused);
  }
  expect(await navigate("/orders/[id]")).toMatchObject({ ...refused, needs: { param: "id" } });
  expect(await navigate("order", { id: "../admin" })).toMatchObject(refused);
  expect(await navigate("where are my invoices")).toMatchObject({
    ...refused,
    suggestions: [{ path: "/orders" }],
  });
  await expect(page).toHaveURL("/");
  await dock.button("orders").click();
  await expect(page).toHaveURL("/orders");

  expect(await navigate("order", { id: "7" })).toEqual({ ok: true, path: "/orders/7" });
  expect(await navigate("order forty two")).toEqual({ ok: true, path: "/orders/42" });
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Order 42");
});

test("a plain RealtimeSession runs the agent from buildNavaiAgent", async ({
  page,
  dock,
  realtime,
}) => {
  await page.goto("/lab");
  await dock.hydrated();
  await page.getByRole("button", { name: "Connect a plain session" }).click();
  const call = await realtime.nextCall();
  const execute = (function_name, payload) =>
    call.callTool("execute_app_function", { function_name, payload });

  expect(await execute("math_add", { args: [2, 3] })).toMatchObject({ ok: true, result: 5 });
  expect(await call.callTool("shout", { payload: { value: "hi" } })).toMatchObject({
    result: "HI",
  });
  // Nobody is there to ask, so nothing that needs confirming runs.
  expect(await execute("ship_parcel", { city: "Lima" })).toMatchObject({ ok: false });
  expect(await call.callTool("navigate_to", { target: "ayuda" })).toEqual({
    ok: true,
    path: "/help",
  });
  await expect(page).toHaveURL("/help");
});

test("hovering mints and offers once, and nothing listens or calls before the click", async ({
  page,
  dock,
  realtime,
  resources,
}) => {
  await page.goto("/");
  await dock.hydrated();
  await expect(dock.root).toContainText("Realtime");
  expect(realtime.requests).toEqual([]);
  // After any click, the browser would let an audio context run.
  await page.getByRole("heading", { level: 1 }).click();

  await dock.startButton.hover();
  await expect.poll(() => realtime.mints.length).toBe(1);
  await page.mouse.move(0, 0);
  await dock.startButton.hover();
  await dock.startButton.focus();
  await page.waitForLoadState("networkidle");
  await expect.poll(resources.opened).toEqual({ tracks: 0, peers: 1, contexts: 1, workers: 0 });
  expect(await page.evaluate("seen.peers[0].iceGatheringState")).toBe("new");
  await expect.poll(() => page.evaluate("seen.contexts[0].state")).toBe("suspended");
  expect(realtime.requests).toEqual(["POST /v1/realtime/client_secrets"]);

  await dock.start();
  expect(await resources.opened()).toMatchObject({ peers: 1, contexts: 1 });
  expect(realtime.mints).toMatchObject([{ used: true }]);
});

test("with no click what was prepared is dropped, and a stale secret is not used", async ({
  page,
  dock,
  realtime,
  resources,
}) => {
  await page.clock.install();
  await page.goto("/");
  await dock.hydrated();
  await Promise.all([page.waitForResponse(/client-secret/), dock.startButton.hover()]);
  await expect.poll(resources.live).toMatchObject({ peers: 1, contexts: 1 });
  await page.clock.fastForward("09:58");
  await resources.expectNoneLive();
  await dock.start();
  expect(realtime.mints).toMatchObject([{ used: false }, { used: true }]);
});

test.describe("with settings", () => {
  const appEnv = {
    OPENAI_REALTIME_MODEL: "gpt-realtime-2.1-mini",
    OPENAI_REALTIME_VOICE: "cedar",
    OPENAI_REALTIME_INSTRUCTIONS: "Call the visitor captain.",
    OPENAI_REALTIME_LANGUAGE: "Catalan",
    OPENAI_REALTIME_VOICE_ACCENT: "Valencian",
    OPENAI_REALTIME_VOICE_TONE: "cheerful",
  };
  test.use({ appEnv });

  test("they stay in force through a handoff, and the key stays home", async ({
    page,
    realtime,
    startCall,
  }) => {
    const reading = [];
    page.on("requestfinished", (request) => {
      // A request may end just as the page closes.
      const body = request.response().then((response) => response.text());
      reading.push(
        JSON.stringify(request.headers()),
        body.catch(() => ""),
      );
    });
    const call = await startCall();

    function expectSettings() {
      expect(call.session).toMatchObject({
        model: "gpt-realtime-2.1-mini",
        tracing: null,
        audio: {
          output: { voice: "cedar" },
          input: { transcription: { model: "gpt-transcribe" } },
        },
      });
      for (const text of ["captain", "Catalan", "Valencian", "cheerful", "the fixture app"]) {
        expect(call.session.instructions).toContain(text);
      }
    }
    expectSettings();
    await call.callTool("navigate_to", { target: "lab" });
    await expect.poll(() => call.actionNames).toContain("count_up");
    expectSettings();
    await call.callTool("transfer_to_Billing");
    expectSettings();

    const traffic = await Promise.all(reading);
    expect(traffic.join()).toContain(realtime.mints[0].value);
    expect(traffic.join()).not.toContain(realtime.apiKey);
  });
});
