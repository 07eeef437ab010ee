import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline/promises";
import { copyModels } from "../models";
import { read, withLines, type Change } from "./files";
import { closingNotes } from "./notes";
import { FUNCTION_FOLDERS } from "./own-files";
import { makePlan, type Plan } from "./plan";
import { findProject } from "./project";

const HELP = `Usage: navai-runtime init [--yes]

Adds the voice to the Next.js app in this folder. It shows its plan first, and overwrites nothing.
Run it again to list the pages that are new.

  -y, --yes   Ask nothing
  -h, --help  Show this`;

export async function init(args: string[]): Promise<void> {
  const unknown = args.find((arg) => !/^(-y|--yes|-h|--help)$/.test(arg));
  if (unknown !== undefined) throw new Error(`init does not take "${unknown}".\n\n${HELP}`);
  if (args.includes("--help") || args.includes("-h")) return console.log(HELP);

  const project = findProject();
  const plan = await makePlan(project);
  if (plan.isEmpty) {
    console.log("Nothing to change.");
    return report(plan.notes, plan.byHand);
  }
  printPlan(plan);
  const isAgreed = args.includes("--yes") || args.includes("-y") || (await confirm());
  if (!isAgreed) return console.log("Nothing was written.");

  write(plan.changes);
  for (const folder of FUNCTION_FOLDERS) mkdirSync(`${project.ai}/${folder}`, { recursive: true });
  // Package managers are .cmd files on Windows, which only a shell runs.
  const hasPeers =
    !plan.install || spawnSync(plan.install, { shell: true, stdio: "inherit" }).status === 0;
  await copyModels();

  report([...plan.notes, ...closingNotes(project)], plan.byHand);
  if (!hasPeers)
    throw new Error(`The files are written, but the install failed. Run: ${plan.install}`);
  const start = plan.dev ? `run "${plan.dev}"` : "start the app";
  console.log(
    plan.hasDock
      ? `\nNext, ${start}, and the dock will show.`
      : `\nThere is no dock yet. Add the lines above to the layout, then ${start}.`,
  );
}

function printPlan({ changes, install }: Plan): void {
  const lines = [
    ...changes.map(({ file, before }) => `${before === undefined ? "create" : "edit  "}  ${file}`),
    ...(install ? [`run     ${install}`] : []),
    "copy    the speech models to public/models, which git ignores",
  ];
  console.log(withLines("The plan:", ...lines));
}

async function confirm(): Promise<boolean> {
  if (!process.stdin.isTTY) {
    throw new Error("Nothing was written, since there is no terminal to ask in. Pass --yes.");
  }
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  // Ctrl+C and Ctrl+D mean no.
  const answer = await terminal.question("\nGo ahead? (Y/n) ").catch(() => "no");
  terminal.close();
  return /^(y(es)?)?$/i.test(answer.trim());
}

function write(changes: Change[]): void {
  const stale = changes.find(({ file, before }) => before !== undefined && read(file) !== before);
  if (stale)
    throw new Error(`${stale.file} has just changed, so nothing was written. Run init again.`);
  for (const { file, text, before } of changes) {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: before === undefined ? "wx" : "w" });
  }
}

function report(notes: string[], byHand: string[]): void {
  const list = (items: string[]) =>
    items.map((item) => `- ${item.replaceAll("\n", "\n  ")}`).join("\n");
  if (notes.length) console.log(`\n${list(notes)}`);
  if (byHand.length) console.log(`\nLeft for you to do:\n${list(byHand)}`);
}
