import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

export type Files = Record<string, string | Buffer>;

export const LAYOUT = `export default function Layout({ children }) {
  return (
    <html>
      <body>
        {children}
      </body>
    </html>
  );
}
`;
export const PAGE = "export default () => <main />;";

export const manifest = (fields: object = {}, dependencies: object = {}) =>
  JSON.stringify({
    name: "acme-web",
    scripts: { dev: "next dev", build: "next build" },
    dependencies: { next: "16.0.0", "navai-runtime": "0.1.0", ...dependencies },
    ...fields,
  });

export function write(files: Files): void {
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}

/** Makes a folder with these files the working directory until the test ends. */
export function enter(files: Files): void {
  const [home, folder] = [process.cwd(), mkdtempSync(path.join(tmpdir(), "navai-init-"))];
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(home);
    rmSync(folder, { recursive: true });
  });
  write(files);
}

export const enterApp = (files: Files = {}) =>
  enter({
    "package.json": manifest(),
    "package-lock.json": "{}",
    "tsconfig.json": "{}",
    "app/layout.tsx": LAYOUT,
    ...files,
  });

export const read = (file: string) => readFileSync(file, "utf8");

export const snapshot = () =>
  Object.fromEntries(
    readdirSync(".", { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => path.join(entry.parentPath, entry.name).replaceAll(path.sep, "/"))
      .map((file) => [file, read(file)]),
  );
