import fs from "node:fs";
import path from "node:path";
import { MODELS_VERSION, RUNTIME_SCRIPT } from "@/lib/navai/on-device/model-files";

export const PACKAGED_MODELS = path.join(import.meta.dirname, "../models", MODELS_VERSION);
export const PUBLIC_MODELS = `public/models/${MODELS_VERSION}`;

const NO_LINT = "/* eslint-disable */\n";
/** Names that the app may have given to files of its own in the same folder. */
const COMMON_NAMES = [".gitignore", "LICENSES.txt"];

type Copy = { name: string; size: number; read(): Buffer };

function copiesOf(from: string): Copy[] {
  const names = fs.readdirSync(from);
  const ignored = Buffer.from([".gitignore", ...names].map((name) => `/${name}\n`).join(""));
  const copies = names.map((name) => {
    const file = path.join(from, name);
    const lead = Buffer.from(name === RUNTIME_SCRIPT ? NO_LINT : "");
    const read = () => Buffer.concat([lead, fs.readFileSync(file)]);
    return { name, size: lead.length + fs.statSync(file).size, read };
  });
  return [{ name: ".gitignore", size: ignored.length, read: () => ignored }, ...copies];
}

function isMissing({ name, size, read }: Copy): boolean {
  const file = path.join(PUBLIC_MODELS, name);
  const found = fs.statSync(file, { throwIfNoEntry: false });
  if (!found) return true;
  if (found.size === size) return false;
  return !COMMON_NAMES.includes(name) || String(read()).startsWith(fs.readFileSync(file, "utf8"));
}

/** The files that public/ lacks, or has only a part of. */
export const missingModels = (from = PACKAGED_MODELS) => copiesOf(from).filter(isMissing);

export async function copyModels(from = PACKAGED_MODELS): Promise<void> {
  const missing = missingModels(from);
  if (!missing.length) return;
  console.log(`Copying the speech models to ${PUBLIC_MODELS}`);
  fs.mkdirSync(PUBLIC_MODELS, { recursive: true });
  for (const { name, size, read } of missing) {
    const file = path.join(PUBLIC_MODELS, name);
    // Never emptied first, so that parallel runs write the same bytes to the same places, and a
    // file has its size only when it is whole.
    await fs.promises.writeFile(file, read(), {
      flag: fs.constants.O_WRONLY | fs.constants.O_CREAT,
    });
    fs.truncateSync(file, size);
  }
}
