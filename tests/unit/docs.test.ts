import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ERROR_MESSAGES } from "@/lib/navai/errors";

const pages = ["README.md", ...readdirSync("docs").map((name) => join("docs", name))]
  .filter((page) => page.endsWith(".md"))
  .map((page) => ({ page, text: readFileSync(page, "utf8") }));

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
