// Runs in Node, for next.config.ts and scripts, so its imports are relative.
import { readFileSync } from "node:fs";
import path from "node:path";
import { loadEnvFiles, MISREAD, nextEnv } from "./next-env";
import { parseEnv } from "./schema";

const NEWLINES = { "utf-8": [0x0a], "utf-16le": [0x0a, 0], "utf-16be": [0, 0x0a] };

/**
 * Puts the .env files into `process.env` as Next.js does, and parses the settings. Next.js takes
 * every file for UTF-8, and would drop each line that Windows PowerShell's `>` or `>>` wrote.
 */
export function loadEnv(folder = process.cwd()) {
  const { loadedEnvFiles, parsedEnv, misread } = loadEnvFiles(folder);

  if (misread.length) {
    for (const file of misread) file.contents = decode(folder, file.path);
    // What the first reading set would otherwise win over the second.
    for (const name of Object.keys(parsedEnv)) delete process.env[name];
    nextEnv.processEnv(loadedEnvFiles, folder, console, true);
    // `next dev` reads the files again by itself, and keeps only what it takes for the shell's.
    const names = misread.flatMap(({ env }) => Object.keys(env));
    nextEnv.updateInitialEnv(Object.fromEntries(names.map((name) => [name, process.env[name]])));
  }
  return { env: parseEnv(process.env), files: loadedEnvFiles.map(({ path }) => path) };
}

/** Line by line, because `>>` adds UTF-16 to the end of a UTF-8 file. */
function decode(folder: string, name: string): string {
  let bytes = readFileSync(path.join(folder, name));
  const utf16 = bytes[0] === 0xfe || bytes[0] === 0 ? "utf-16be" : "utf-16le";
  const lines: string[] = [];
  let wide = false;

  while (bytes.length) {
    // A line that opens with a byte-order mark or an ASCII letter shows its width at once.
    const opensWide = bytes[0]! >= 0xfe || bytes.subarray(0, 2).includes(0);
    const hasZero = bytes.subarray(0, endOf(bytes, NEWLINES["utf-8"]) + 1).includes(0);
    wide = opensWide || (wide && hasZero);
    const encoding = wide ? utf16 : "utf-8";
    const end = endOf(bytes, NEWLINES[encoding]);
    lines.push(new TextDecoder(encoding).decode(bytes.subarray(0, end)));
    bytes = bytes.subarray(end);
  }

  // The bytes of an "ANSI" file mean other letters on each system, so they are not guessed at.
  const faulty = lines.findIndex((line) => MISREAD.test(line));
  if (faulty < 0) return lines.join("");
  throw new Error(`[navai] ${name} is not UTF-8 (line ${faulty + 1}). Save it again as UTF-8.`);
}

function endOf(bytes: Buffer, newline: number[]): number {
  const at = bytes.indexOf(Buffer.from(newline));
  return at < 0 ? bytes.length : at + newline.length;
}
