// Turns the template into your own app. See docs/new-app.md.
import { spawnSync } from "node:child_process";
import { parseArgs } from "node:util";
import { messageOf } from "@/lib/navai/errors";
import { requireCommitted } from "./new/git";
import { checkName, rename } from "./new/name";
import { removeSuites } from "./new/suites";

const USAGE = `npm run new -- "Your app's name"
  --lean   also remove the runtime's own tests and benchmarks, and the packages only they need`;

function readArguments() {
  const options = { lean: { type: "boolean" }, help: { type: "boolean", short: "h" } } as const;
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    // With no "--" before it, npm keeps a flag to itself and passes it as this variable.
    const lean = values.lean ?? process.env.npm_config_lean === "true";
    return values.help ? undefined : { name: checkName(positionals.join(" ")), lean };
  } catch (error) {
    throw new Error(`${messageOf(error).replace(/ To specify a positional.*/, "")}\n\n${USAGE}`);
  }
}

async function main() {
  const asked = readArguments();
  if (!asked) return console.log(USAGE);
  requireCommitted();

  // These bring Prettier and the compiler, which a refusal need not wait for.
  const { Project } = await import("./new/project");
  const { removeSample } = await import("./new/sample");
  const project = new Project();
  const hadSample = removeSample(project, asked.name);
  const packageName = rename(project, asked.name);
  const unused = asked.lean ? removeSuites(project) : [];
  if (!(await project.save())) return console.log(`This app is ${asked.name} already.`);

  console.log(hadSample ? "Removed the sample shop." : "The sample shop was gone already.");
  console.log(`Named the app ${asked.name}, and its package ${packageName}.`);
  if (asked.lean) console.log("The runtime's tests are gone. Those in tests/app are yours.");
  if (unused.length) uninstall(unused);
  console.log("\nLook it over with `git status` and commit. Then add a page in ai/routes.ts.");
}

function uninstall(packages: string[]) {
  const command = `npm uninstall ${packages.join(" ")}`;
  console.log(command);
  // Through a shell, which npm needs on Windows.
  const quietly = "--prefer-offline --no-audit --no-fund --loglevel=error";
  if (spawnSync(`${command} ${quietly}`, { shell: true, stdio: "inherit" }).status === 0) return;
  throw new Error(`Your files are ready, but the packages are still there. Run: ${command}`);
}

await main().catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 1;
});
