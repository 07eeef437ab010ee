import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../support/app";
import { run } from "./workspace";

/** These import the runtime package. The other pages' examples import the template. */
export const PACKAGE_PAGES = { web: "docs/from-navai.md", mobile: "docs/mobile.md" };

/** Their examples import the tests' helpers and sign-in libraries, which are not installed here. */
const UNCHECKED = ["docs/testing.md", "docs/existing-app.md"];

export const templatePages = () =>
  ["README.md", ...fs.readdirSync(path.join(ROOT, "docs")).map((name) => `docs/${name}`)].filter(
    (page) =>
      page.endsWith(".md") && ![...Object.values(PACKAGE_PAGES), ...UNCHECKED].includes(page),
  );

/** Saves a page's examples under `dir`/examples, each named by its first line if that is a path. */
export function saveExamples(page: string, dir: string) {
  const text = fs.readFileSync(path.join(ROOT, page), "utf8");
  const blocks = [...text.matchAll(/^```(tsx?)\n([^]*?)^```/gm)];
  const folder = path.join(dir, "examples", path.basename(page, ".md"));
  for (const [index, [, extension, code]] of blocks.entries()) {
    const name = /^\/\/ ([\w/.-]+\.tsx?)\n/.exec(code)?.[1] ?? `example-${index}.${extension}`;
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), code);
  }
}

/** Runs our compiler with the app's own tsconfig.json, so types resolve only from the app. */
export const typeCheck = (dir: string) =>
  run(dir, process.execPath, path.join(ROOT, "node_modules/typescript/bin/tsc"));
