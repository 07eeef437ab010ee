import { test as base, expect } from "@playwright/test";
import { startApp, type App, type Env } from "./app";
import { launchOptions } from "./browser";
import { buildDir, type BuildName } from "./build";
import { dockOf, type Dock } from "./dock";
import { createMicrophone, type Microphone } from "./microphone";
import type { Call } from "./realtime/call";
import { startRealtimeServer, type RealtimeServer } from "./realtime/server";
import { watchResources, type Resources } from "./resources";

export { expect };

export type Options = {
  /** Gives the app a key for the loopback server. Without one it uses the on-device engine. */
  withKey: boolean;
  appEnv: Env;
  build: BuildName;
};

type Fixtures = {
  app: App;
  dock: Dock;
  realtime: RealtimeServer;
  microphone: Microphone;
  resources: Resources;
  /** Opens a page, starts voice and gives the service's side of the call. */
  startCall(path?: string): Promise<Call>;
};
type Shared = { apps: Map<string, App>; loopback: RealtimeServer; wav: Microphone };

/** Tests share their servers, and with them one guest's allowance. */
export const NO_LIMITS = {
  NAVAI_SESSIONS_PER_MINUTE: "10000",
  NAVAI_SESSIONS_PER_DAY: "10000",
  NAVAI_TOTAL_SESSIONS_PER_DAY: "10000",
  NAVAI_FUNCTION_CALLS_PER_MINUTE: "10000",
};

export const test = base.extend<Options & Fixtures, Shared>({
  withKey: [false, { option: true }],
  appEnv: [{}, { option: true }],
  build: ["fixture", { option: true }],

  apps: [
    async ({}, use) => {
      const apps = new Map<string, App>();
      await use(apps);
      await Promise.all([...apps.values()].map((app) => app.stop()));
    },
    { scope: "worker" },
  ],
  loopback: [
    async ({}, use) => {
      const server = await startRealtimeServer();
      await use(server);
      await server.close();
    },
    { scope: "worker" },
  ],
  wav: [
    async ({}, use) => {
      const microphone = createMicrophone();
      await use(microphone);
      microphone.remove();
    },
    { scope: "worker" },
  ],
  launchOptions: async ({ launchOptions: configured, wav }, use) =>
    use({ ...configured, ...launchOptions(wav.file) }),

  app: async ({ apps, build, withKey, appEnv, loopback }, use, testInfo) => {
    const env = { ...NO_LIMITS, ...(withKey && loopback.env), ...appEnv };
    const key = JSON.stringify([build, env]);
    const app = apps.get(key) ?? (await startApp({ dir: buildDir(build), env }));
    apps.set(key, app);
    await use(app);
    if (testInfo.errors.length) await testInfo.attach("server output", { body: app.output() });
  },
  baseURL: ({ app }, use) => use(app.url),
  dock: async ({ page }, use) => {
    const uncaught: Error[] = [];
    page.on("pageerror", (error) => uncaught.push(error));
    await use(dockOf(page));
    expect(uncaught, "uncaught errors in the page").toEqual([]);
  },
  startCall: ({ page, dock, realtime }, use) =>
    use(async (path = "/") => {
      await page.goto(path);
      await dock.start();
      return realtime.nextCall();
    }),
  resources: async ({ page }, use) => use(await watchResources(page)),
  realtime: async ({ loopback }, use) => {
    loopback.reset();
    await use(loopback);
    const { refusals } = loopback;
    loopback.reset();
    expect(refusals, "what the service would have refused").toEqual([]);
  },
  microphone: async ({ wav }, use) => {
    await use(wav);
    wav.willHear();
  },
});
