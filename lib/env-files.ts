import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const NAMES = ["", ".development", ".production"].flatMap((mode) => [
  `.env${mode}`,
  `.env${mode}.local`,
]);

/**
 * Next.js reads these files as UTF-8 whatever they are. It would drop every line of one written
 * by Windows PowerShell's `>`, and garble the accents of one saved as ANSI, without a word.
 */
export function checkEnvFiles(folder = process.cwd()): void {
  for (const name of NAMES.filter((name) => existsSync(join(folder, name)))) {
    const lines = readFileSync(join(folder, name), "utf8").split("\n");
    const index = lines.findIndex((line) => /\0|^[^#]*\uFFFD/.test(line));
    if (index >= 0) {
      throw new Error(`[navai] ${name} is not UTF-8 (line ${index + 1}). Save it again as UTF-8.`);
    }
  }
}
