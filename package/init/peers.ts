import { existsSync } from "node:fs";
import { detect, getUserAgent, resolveCommand } from "package-manager-detector";
import app from "@/package.json";
import { majorOf, rangeOf, type Project } from "./project";

const PEERS = ["zod", "@openai/agents"] as const;

/** The commands of the app's own package manager, with `install` only if a peer is missing. */
export async function planPeers({ manifest }: Project) {
  const agent = (await detect())?.agent ?? getUserAgent() ?? "npm";
  function commandLine(kind: "add" | "run", words: string[]): string {
    const { command = "npm", args = [kind, ...words] } = resolveCommand(agent, kind, words) ?? {};
    // Outside quotes, cmd.exe drops the ^ of a range.
    return [command, ...args.map((arg) => (arg.includes("^") ? `"${arg}"` : arg))].join(" ");
  }

  const isNamed = (name: string) => rangeOf(manifest, name) !== undefined;
  // The SDK needs zod 4, so it would conflict. The dock does without it.
  const hasOldZod = isNamed("zod") && (majorOf(manifest, "zod") ?? 4) < 4;
  const missing = hasOldZod ? [] : PEERS.filter((name) => !isNamed(name));

  // Without these, both refuse to add to a workspace's root.
  const flags = [
    ...(agent.startsWith("pnpm") && existsSync("pnpm-workspace.yaml") ? ["-w"] : []),
    ...(agent === "yarn" && manifest.workspaces ? ["-W"] : []),
  ];
  const packages = missing.map((name) => `${name}@${app.dependencies[name]}`);
  const notes = [];
  if (hasOldZod) {
    notes.push(
      'This app keeps its zod 3, so @openai/agents is left out. Function inputs need zod 4: import * as z from "navai-runtime/zod".',
    );
  }
  if (!isNamed("navai-runtime")) {
    notes.push(
      "package.json does not name navai-runtime. Install it here, as the new files need it.",
    );
  }
  return {
    install: packages.length ? commandLine("add", [...flags, ...packages]) : undefined,
    dev: manifest.scripts?.dev ? commandLine("run", ["dev"]) : undefined,
    notes,
  };
}
