import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { chromium, type LaunchOptions } from "@playwright/test";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

function installed(): string | undefined {
  const { PATH = "", PROGRAMFILES, LOCALAPPDATA } = process.env;
  return [
    chromium.executablePath(),
    ...NAMES.flatMap((name) => PATH.split(path.delimiter).map((dir) => path.join(dir, name))),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    ...[PROGRAMFILES, process.env["PROGRAMFILES(X86)"], LOCALAPPDATA].map(
      (dir) => `${dir}\\Google\\Chrome\\Application\\chrome.exe`,
    ),
  ].find((file) => spawnable(file));
}

// Chrome on Windows opens a window instead of printing its version.
const spawnable = (file: string) =>
  existsSync(file) && (process.platform === "win32" || spawnSync(file, ["--version"]).status === 0);

function install(): string | undefined {
  const run = (command: string, ...args: string[]) =>
    spawnSync(command, args, { stdio: "inherit", timeout: 600_000 });
  console.log("Found no Chromium or Chrome. Downloading Playwright's Chromium.");
  const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
  run(process.execPath, cli, "install", "--no-shell", "chromium");
  if (!installed() && process.getuid?.() === 0) {
    console.log("That gave no browser that runs. Installing Debian's chromium package.");
    run("apt-get", "update");
    run("apt-get", "install", "-y", "--no-install-recommends", "chromium");
  }
  return installed();
}

/** The path of a Chromium or Chrome, installing one if need be. */
export function ensureBrowser(): string {
  if (process.env.CHROME_PATH) return process.env.CHROME_PATH;
  const found = installed() ?? install();
  if (!found) throw new Error("No browser. Install Chrome or Chromium, or set CHROME_PATH to one.");
  console.log(`Testing in ${found}`);
  // Test workers inherit the choice.
  return (process.env.CHROME_PATH = found);
}

const UNUSED_FEATURES = [
  // Each new window would draw its address bar's popups, which costs more than most tests do.
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI,InitialWebUI,WebUIReloadButton",
  // The switch replaces Playwright's own, so these repeat it.
  "AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,PaintHolding,HttpsUpgrades",
  "HttpsFirstBalancedModeAutoEnable,LensOverlay,MediaRouter,OptimizationHints,AimEnabled",
  "AvoidCorsURLLoaderRestartOnRedirect,NetworkTimeServiceQuerying,PreconnectToSearch",
];

/** For a browser that can call the loopback server, and plays `wav` each time its microphone opens. */
export function launchOptions(wav: string): LaunchOptions {
  return {
    executablePath: ensureBrowser(),
    args: [
      `--disable-features=${UNUSED_FEATURES.join()}`,
      "--allow-loopback-in-peer-connection",
      "--use-fake-ui-for-media-stream",
      "--use-fake-device-for-media-stream",
      `--use-file-for-fake-audio-capture=${wav}%noloop`,
    ],
  };
}
