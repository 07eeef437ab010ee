// Measures this template against a minimal app on NAVAI. docs/performance.md has the method.
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, loadavg, tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { buildApp } from "@/tests/support/build";
import { buildPeer } from "./versus-navai/build-peer";
import { compareCalls } from "./versus-navai/calls";
import { compareWithFloors } from "./versus-navai/on-device";

const { values } = parseArgs({
  options: {
    visits: { type: "string", default: "9" },
    only: { type: "string" },
    /** A folder in which the NAVAI app is kept between runs. */
    peer: { type: "string" },
  },
});
const visits = Number(values.visits);
if (!Number.isInteger(visits) || visits < 1) throw new Error("--visits takes a number from 1 up.");
if (![undefined, "calls", "on-device"].includes(values.only)) {
  throw new Error("--only takes calls or on-device.");
}

const site = await buildApp("site");
if (values.only !== "on-device") {
  const scratch = mkdtempSync(path.join(tmpdir(), "bench-"));
  try {
    const peer = path.resolve(values.peer ?? path.join(scratch, "navai"));
    await buildPeer(peer);
    await compareCalls([site, peer], visits, scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
if (values.only !== "calls") await compareWithFloors(site, visits);
const load = loadavg().map((average) => average.toFixed(1));
console.log(`${cpus().length} × ${cpus()[0].model}, load averages ${load.join(", ")}`);
// node-datachannel can hold the process open after its peers have closed.
process.exit();
