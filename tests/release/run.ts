// The slow checks of what we hand out. Usage: npm run test:release [-- <check> ...]
import { rmSync } from "node:fs";
import { checkDocker } from "./checks/docker";
import { checkNext15, checkNext16 } from "./checks/existing";
import { checkMobile } from "./checks/mobile";
import { checkLean, checkTarball } from "./checks/new";
import { checkNavaiClient, checkServerEntry } from "./checks/server";
import { checkClone } from "./checks/template";
import { checkVercel } from "./checks/vercel";
import { checkVite } from "./checks/vite";
import { WORKSPACE, type Defer } from "./workspace";

type Check = (defer: Defer) => Promise<unknown>;

// Two lanes run side by side, so that one works while the other installs.
const LANES: Record<string, Check>[] = [
  { clone: checkClone, tarball: checkTarball, "next-15": checkNext15, lean: checkLean },
  {
    server: checkServerEntry,
    "navai-client": checkNavaiClient,
    vite: checkVite,
    mobile: checkMobile,
    vercel: checkVercel,
    "next-16": checkNext16,
    docker: checkDocker,
  },
];

const names = LANES.flatMap(Object.keys);
const wanted = process.argv.length > 2 ? process.argv.slice(2) : names;
const failed: string[] = [];

async function runLane(lane: Record<string, Check>) {
  for (const [name, check] of Object.entries(lane).filter(([name]) => wanted.includes(name))) {
    const cleanUps: (() => unknown)[] = [];
    const started = Date.now();
    try {
      const note = await check((cleanUp) => cleanUps.unshift(cleanUp));
      console.log(`${name}: ${note ?? "passed"} (${Math.round((Date.now() - started) / 1000)} s)`);
    } catch (error) {
      failed.push(name);
      console.error(`${name}: FAILED\n`, error instanceof Error ? error.stack : error);
    }
    for (const cleanUp of cleanUps) await cleanUp();
  }
}

// Exiting, unlike being killed, ends the servers that the checks started.
process.once("SIGINT", () => process.exit(130));

const unknown = wanted.find((name) => !names.includes(name));
if (unknown) console.error(`There is no check "${unknown}". Choose from ${names.join(", ")}.`);
else await Promise.all(LANES.map(runLane));

if (failed.length) console.error(`Failed: ${failed.join(", ")}. Their files are in ${WORKSPACE}`);
else rmSync(WORKSPACE, { recursive: true, maxRetries: 3 });
process.exit(unknown || failed.length ? 1 : 0);
