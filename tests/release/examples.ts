import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../support/app";
import { run } from "./workspace";

/** Saves a docs page's examples in `dir`/examples, each named by its first line if that is a path. */
export function saveExamples(page: string, dir: string) {
  const text = fs.readFileSync(path.join(ROOT, "docs", page), "utf8");
  const blocks = [...text.matchAll(/^```(tsx?)\n([^]*?)^```/gm)];
  if (!blocks.length) throw new Error(`${page} has no examples.`);
  for (const [index, [, extension, code]] of blocks.entries()) {
    const name = /^\/\/ ([\w/.-]+\.tsx?)\n/.exec(code)?.[1] ?? `example-${index}.${extension}`;
    fs.mkdirSync(path.dirname(path.join(dir, "examples", name)), { recursive: true });
    fs.writeFileSync(path.join(dir, "examples", name), code);
  }
}

/** Runs our compiler with the app's own tsconfig.json, so types resolve only from the app. */
export const typeCheck = (dir: string) =>
  run(dir, process.execPath, path.join(ROOT, "node_modules/typescript/bin/tsc"));
