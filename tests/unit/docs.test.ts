import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ERROR_MESSAGES } from "@/lib/navai/errors";

const pages = ["README.md", ...readdirSync("docs").map((name) => join("docs", name))]
  .filter((page) => page.endsWith(".md"))
  .map((page) => ({ page, text: readFileSync(page, "utf8") }));

// These import packages that the template does not install, so the release checks compile them.
const COMPILED_ELSEWHERE = /(mobile|from-navai)\.md$/;

test("the code examples compile", { timeout: 180_000 }, () => {
  const examples = new Map(
    pages
      .filter(({ page }) => !COMPILED_ELSEWHERE.test(page))
      .flatMap(({ page, text }) =>
        [...text.matchAll(/^```(tsx?)\n([^]*?)^```/gm)].map(([, extension, code], index) => [
          resolve(`${page.replace(/\W/g, "-")}-example-${index + 1}.${extension}`),
          `${code}\nexport {};`,
        ]),
      ),
  );
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => examples.get(resolve(file)) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...examples.keys()], { ...options, types: ["next"] }, host);

  const faults = [...examples.keys()].flatMap((file) => {
    const source = program.getSourceFile(file);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
  });
  expect(examples.size).toBeGreaterThan(0);
  expect(ts.formatDiagnostics(faults, host)).toBe("");
});

test("links lead to files and headings that exist", () => {
  const headingsOf = (file) =>
    [...readFileSync(file, "utf8").matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replace(/ /g, "-"),
    );
  const broken = pages.flatMap(({ page, text }) =>
    [...text.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, path, anchor]) => {
        const file = path ? join(dirname(page), path) : page;
        return !existsSync(file) || (anchor && !headingsOf(file).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test("troubleshooting covers every error code", () => {
  const text = readFileSync("docs/troubleshooting.md", "utf8");
  expect(Object.keys(ERROR_MESSAGES).filter((code) => !text.includes(`\`${code}\``))).toEqual([]);
});
