import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import path from "node:path";

export const FIREFOX = process.env.FIREFOX_PATH || "firefox-esr";

const SOUND = ["pulseaudio", "pactl", "paplay"];
const NEEDS = { firefox: [FIREFOX, ...SOUND], webkit: ["WebKitWebDriver", "Xvfb", ...SOUND] };

export type Engine = keyof typeof NEEDS;
export const ENGINES = Object.keys(NEEDS) as Engine[];

export const pathOf = (program: string) =>
  (process.env.PATH ?? "")
    .split(path.delimiter)
    .map((dir) => path.resolve(dir, program))
    .find(existsSync);

export const missingFor = (engine: Engine) => NEEDS[engine].filter((program) => !pathOf(program));

/** Starts a program, keeps what it prints, and ends it with its children. */
export function startProgram(program: string, args: string[], env: NodeJS.ProcessEnv) {
  const child = spawn(program, args, { env, detached: true });
  const printed = { stdout: "", stderr: "" };
  child.stdout.on("data", (text) => (printed.stdout += text));
  child.stderr.on("data", (text) => (printed.stderr += text));
  const exited = once(child, "exit");
  const isRunning = () => child.exitCode === null && child.signalCode === null;
  const kill = (signal: NodeJS.Signals) => isRunning() && process.kill(-child.pid!, signal);
  const killNow = () => kill("SIGKILL");
  process.once("exit", killNow);

  return {
    printed,
    assertRunning() {
      if (!isRunning()) throw new Error(`${program} stopped:\n${printed.stderr}`);
    },
    async stop() {
      kill("SIGTERM");
      await exited;
      process.off("exit", killNow);
    },
  };
}
