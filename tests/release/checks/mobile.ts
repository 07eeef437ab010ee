import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { PACKAGE_PAGES, saveExamples, typeCheck } from "../examples";
import { installApp, run } from "../workspace";

const BINARIES = { linux: "linux64-bin", darwin: "osx-bin", win32: "win64-bin" }[process.platform];

/** The mobile entry: typed against the real packages, bundled by Metro, and run in Hermes. */
export async function checkMobile() {
  // Expo Router is here for its types, so its many native peers are left out.
  const dir = await installApp("phone", { flags: "--legacy-peer-deps" });
  saveExamples(PACKAGE_PAGES.mobile, dir);
  await typeCheck(dir);

  async function bundle(): Promise<string> {
    await run(dir, process.execPath, "bundle.cjs");
    return JSON.parse(fs.readFileSync(path.join(dir, "out.map"), "utf8")).sources.join("\n");
  }
  const sources = await bundle();
  assert.match(sources, /react-native-webrtc.*RTCPeerConnection/);
  assert.doesNotMatch(sources, /navai-runtime.(web|audio|on-device|server)\b|\bzod\b|@openai/);
  // An app with a transport of its own need not have it.
  fs.rmSync(path.join(dir, "node_modules/react-native-webrtc"), { recursive: true });
  assert.match(await bundle(), /use-mobile-voice-agent/);

  if (process.platform === "linux" && process.arch !== "x64") {
    return "passed, but for Hermes, which has no binary for this machine";
  }
  const binary = (name: string) => path.join(dir, "node_modules", name.replace("*", BINARIES));
  // React Native's own compiler, and then the newest virtual machine that npm has.
  const hermesc = binary("hermes-compiler/hermesc/*/hermesc");
  await run(dir, hermesc, "-w", "-emit-binary", "-out", "out.hbc", "out.js");
  const output = await run(dir, binary("hermes-engine-cli/*/hermes"), "-w", "out.js");
  assert.deepEqual(output.trim().split(/\r?\n/), [
    "state connected",
    "navigate /settings/privacy",
    'output {"ok":true,"path":"/settings/privacy"}',
    "navigate /orders/42",
    'output {"ok":true,"path":"/orders/42"}',
    'output {"ok":true,"function_name":"greet","source":"app","result":"Hello, 世界"}',
    "navigate /profile",
    "navigate /settings",
    "state idle",
  ]);
}
