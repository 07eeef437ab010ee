// The command `navai-runtime`. Each part loads late, since `models` runs before every dev and build.
import { messageOf } from "@/lib/navai/errors";

const USAGE = `Usage: navai-runtime <command>

  init     Add the voice to the Next.js app in this folder
  try      Show what the app does with a line of text or a WAV file, and why
  doctor   Check the settings, the route list, the models and your key
  models   Copy the speech models to public/models

init and try list their options with --help.`;

const isHelp = (arg: string) => arg === "--help" || arg === "-h";

async function run([command = "--help", ...args]: string[]) {
  if (command === "init") return (await import("./init")).init(args);
  if (command === "try") {
    const wantsUsage = !args.length || args.some(isHelp);
    if (!wantsUsage) await requireInit();
    // The script reads its own arguments, and prints its usage when it has none.
    process.argv.splice(2, wantsUsage ? Infinity : 1);
    await import("@/scripts/try");
    if (args.some(isHelp)) process.exitCode = 0;
    return;
  }

  const unknown = ["doctor", "models"].includes(command) ? args[0] : command;
  if (unknown !== undefined) {
    if (isHelp(unknown)) return console.log(USAGE);
    throw new Error(`navai-runtime does not take "${unknown}".\n\n${USAGE}`);
  }
  if (command === "models") return (await import("./models")).copyModels();
  await requireInit();
  await import("@/scripts/doctor");
}

const requireInit = async () => (await import("./own-routes")).findOwnRoutes();

try {
  await run(process.argv.slice(2));
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}

// A lookup may have opened a database, which would keep the process alive. Output is sent first.
for (const stream of [process.stdout, process.stderr]) {
  await new Promise((resolve) => stream.write("", resolve));
}
process.exit();
