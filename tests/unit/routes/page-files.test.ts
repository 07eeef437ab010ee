import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { findServedPaths } from "@/lib/pages/page-files";

test("finds what Next.js serves, and the pages that pass some addresses on", () => {
  const root = mkdtempSync(path.join(tmpdir(), "pages-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const fixed = "export const dynamicParams = false;";
  for (const [file, text] of Object.entries({
    "(shop)/cart/page.tsx": "",
    "api/[id]/route.ts": `// ${fixed}`,
    "@side/photos/[id]/page.tsx": "",
    "@side/(.)cart/page.tsx": "",
    "@side/[...all]/page.tsx": "",
    "@side/tags/[tag]/page.tsx": fixed,
    "tags/[tag]/page.tsx": "",
    "blog/opengraph-image.tsx": "",
    "blog/icon1.png": "",
    "_drafts/page.tsx": "",
    "menú/page.tsx": "",
    "blog/[slug]/page.tsx": fixed,
    "docs/layout.tsx": fixed,
    "docs/page.tsx": "",
    "docs/[id]/page.tsx": "",
  })) {
    mkdirSync(path.dirname(path.join(root, "app", file)), { recursive: true });
    writeFileSync(path.join(root, "app", file), text);
  }
  expect(new Set(findServedPaths(root))).toEqual(
    new Set([
      ...["/cart", "/api/[id]", "/photos/[id]", "/docs"].map((path) => ({ path })),
      ...[
        "/blog/[slug]",
        "/docs/[id]",
        "/tags/[tag]",
        "/tags/[tag]",
        "/blog/opengraph-image",
        "/blog/icon1.png",
      ].map((path) => ({ path, partial: true })),
    ]),
  );
});
