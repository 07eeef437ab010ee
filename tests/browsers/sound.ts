import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { until } from "../support/until";
import { startProgram } from "./programs";

export type Sound = Awaited<ReturnType<typeof startSound>>;

const clipFile = (clip: string) => path.join(import.meta.dirname, `../support/speech/${clip}.wav`);

/** A PulseAudio server with silent speakers, and a microphone that hears the tests' clips. */
export async function startSound() {
  const home = mkdtempSync(path.join(tmpdir(), "browsers-"));
  const socket = path.join(home, "socket");
  /** For each program that the tests start. It holds nothing of the developer's desktop. */
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    PULSE_SERVER: `unix:${socket}`,
    PULSE_SINK: "speakers",
    PULSE_SOURCE: "microphone",
  };
  const modules = [
    "module-null-sink sink_name=speakers rate=48000 norewinds=1",
    "module-null-sink sink_name=room rate=48000 norewinds=1",
    "module-remap-source source_name=microphone master=room.monitor",
    `module-native-protocol-unix socket=${socket} auth-anonymous=1`,
  ];
  const args = ["-n", "--exit-idle-time=-1", ...modules.map((module) => `--load=${module}`)];
  const server = startProgram("pulseaudio", args, env);
  const run = (program: string, ...args: string[]) => promisify(execFile)(program, args, { env });

  const chooseMicrophone = () => {
    server.assertRunning();
    return run("pactl", "set-default-source", "microphone").catch(() => false);
  };
  await until("PulseAudio", chooseMicrophone, 60_000);

  return {
    env,
    say: (clip: string) => run("paplay", "--device=room", clipFile(clip)),
    async microphoneIsOpen() {
      const { stdout: recorders } = await run("pactl", "list", "short", "source-outputs");
      // The one that is no client's is the server's own link from the room to the microphone.
      return recorders.includes("protocol-native");
    },
    async stop() {
      await server.stop();
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
