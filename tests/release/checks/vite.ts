import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { freePort, startApp } from "../../support/app";
import { startRealtimeServer } from "../../support/realtime/server";
import { PACKAGE_PAGES, saveExamples, typeCheck } from "../examples";
import { fixtureBuild, installApp, openPage, type Defer } from "../workspace";

/** The package in a Vite and React Router app, built and in development, with both engines. */
export async function checkVite(defer: Defer) {
  const [root, build] = await Promise.all([installApp("web"), fixtureBuild()]);
  saveExamples(PACKAGE_PAGES.web, root);
  await typeCheck(root);
  fs.cpSync(path.join(build, "public/models"), path.join(root, "public/models"), {
    recursive: true,
  });

  const ports = { built: await freePort(), dev: await freePort() };
  const origins = Object.values(ports).map((port) => `http://localhost:${port}`);
  const realtime = await startRealtimeServer();
  defer(() => realtime.close());
  const env = { ...realtime.env, NAVAI_CORS_ORIGIN: origins.join(",") };
  const backend = await startApp({ dir: build, env });
  defer(backend.stop);

  const vite = await import(pathToFileURL(path.join(root, "vite.js")).href);
  const config = { root, logLevel: "error", define: { BACKEND: JSON.stringify(backend.url) } };
  const dev = await vite.createServer({ ...config, server: { port: ports.dev } });
  defer(() => dev.close());
  await dev.listen();
  const { output } = await vite.build(config);
  const preview = await vite.preview({ ...config, preview: { port: ports.built } });
  defer(() => preview.close());

  const eager = output.find((chunk) => chunk.isEntry);
  const eagerModules = output
    .filter((chunk) => chunk === eager || eager.imports.includes(chunk.fileName))
    .flatMap((chunk) => chunk.moduleIds);
  expect(eagerModules.join("\n")).toContain("use-web-voice-agent");
  expect(eagerModules.filter((id) => /@openai|\/zod\/|on-device/.test(id))).toEqual([]);

  const page = await openPage(defer, 0.5, "go-to-settings");
  const press = (name: string) => page.getByRole("button", { name }).click();
  for (const origin of origins) {
    await page.goto(origin);
    await press("Realtime");
    await expect(page.getByRole("status")).toHaveText("connected", { timeout: 60_000 });
    const call = await realtime.nextCall();
    await expect.poll(() => call.speechMs, { timeout: 15_000 }).toBeGreaterThan(200);
    await call.callTool("navigate_to", { target: "profile" });
    await expect(page.getByRole("heading")).toHaveText("Profile");
    expect((await call.callTool("shout", { payload: { value: "hi" } })).result).toBe("HI");
    await press("Stop");

    await press("On-device");
    await page.waitForURL(`${origin}/settings`);
  }
  expect(realtime.refusals).toEqual([]);
}
