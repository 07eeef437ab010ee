import { symlinkSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { planInstrumentation } from "@/package/init/instrumentation";
import { planLayout } from "@/package/init/layout";
import { addVoice } from "@/package/init/layout-edit";
import { findProject } from "@/package/init/project";
import { planScripts } from "@/package/init/scripts";
import { enterApp, LAYOUT, manifest, PAGE } from "./app";

describe("the layout's text", () => {
  const BODY = "export default () => <body>{a}</body>";
  const DONE = "export default () => <body>{a}<Voice /></body>";
  it.each([
    [`import 'a' // why\n${BODY}`, `import 'a' // why\nimport { Voice } from './v'\n${DONE}`],
    [`"use client";\n\n${BODY}`, `"use client";\n\nimport { Voice } from "./v";\n\n${DONE}`],
    [`// MIT\n\n// Doc\n${BODY}`, `// MIT\n\nimport { Voice } from "./v";\n\n// Doc\n${DONE}`],
    [`// @ts-nocheck\n${BODY}`, `// @ts-nocheck\n\nimport { Voice } from "./v";\n${DONE}`],
    [`\uFEFF${BODY}`, `\uFEFFimport { Voice } from "./v";\n\n${DONE}`],
    [
      'import "😀";\r\nconst a = <body>\r\n\t\t{b}\r\n\t</body>;\r\n',
      'import "😀";\r\nimport { Voice } from "./v";\r\nconst a = <body>\r\n\t\t{b}\r\n\t\t<Voice />\r\n\t</body>;\r\n',
    ],
    [
      `import Voice from "x";\n${BODY}`,
      `import Voice from "x";\nimport { Voice as NavaiVoice } from "./v";\n${DONE.replace("Voice", "NavaiVoice")}`,
    ],
  ])("%j", (before, text) => expect(addVoice(before, "layout.tsx", "./v")).toEqual({ text }));
});

describe("the root layout", () => {
  it.each([
    ["does not parse", "<body>{"],
    ["more than one", "const a = b ? <body></body> : <body></body>;"],
    ["no closing tag", "const a = <body />;"],
    ["dangerouslySetInnerHTML", "const a = <body dangerouslySetInnerHTML={b}></body>;"],
    ["not UTF-8", Buffer.from(`// é\n${LAYOUT}`, "latin1")],
    ["not UTF-8", Buffer.from(`\uFEFF${LAYOUT}`, "utf16le")],
    ["No layout renders", "export default () => <Document />; // <body>"],
  ])("is left to the owner: %s", (cause, text) => {
    enterApp({ "app/layout.tsx": text });
    const { changes, byHand, hasDock } = planLayout(findProject());
    expect([changes, hasDock]).toEqual([undefined, false]);
    expect(byHand?.join()).toContain(cause);
    expect(byHand?.join()).toContain('import { Voice } from "../ai/voice";');
  });

  it("is not edited through a link", () => {
    enterApp({ "app/layout.tsx": PAGE, "app/(a)/page.tsx": PAGE, "shared.tsx": LAYOUT });
    symlinkSync("../../shared.tsx", "app/(a)/layout.tsx");
    expect(planLayout(findProject()).byHand?.join()).toContain("it is a link");
  });

  it("is the one with most pages", () => {
    enterApp({
      "app/layout.tsx": "export default ({ children }) => children;",
      "app/(admin)/layout.tsx": LAYOUT,
      "app/(admin)/admin/page.tsx": PAGE,
      "app/[locale]/layout.tsx": LAYOUT,
      "app/[locale]/page.tsx": PAGE,
      "app/[locale]/a/layout.tsx": LAYOUT,
      "app/[locale]/a/page.tsx": PAGE,
    });
    const { changes, notes } = planLayout(findProject());
    expect(changes?.map(({ file }) => file)).toEqual(["app/[locale]/layout.tsx"]);
    expect(notes).toEqual([expect.stringContaining("app/(admin)/layout.tsx")]);
  });

  it.each([
    ['import { Voice } from "@/ai/voice";', 0],
    ['const Voice = dynamic(() => import("../../ai/voice"));', 0],
    ['import { Voice } from "@/components/ai/voice";', 1],
    ['// import { Voice } from "@/ai/voice";', 1],
  ])("after %s elsewhere gets %i edits", (text, count) => {
    enterApp({ "app/_parts/providers.tsx": text });
    expect(planLayout(findProject()).changes ?? []).toHaveLength(count);
  });
});

describe("scripts", () => {
  it.each([
    [{ dev: "next", build: "prisma generate && next build", start: "next start" }, "dev,build"],
    [{ dev: "run-p dev:*", "dev:web": "A=1 next -p 4000", map: "next-sitemap" }, "dev:web"],
    [{ dev: "node server.js", build: "make", tag: "npm publish --tag next" }, "dev,build"],
    [{ predev: "navai-runtime models", dev: "next dev", build: "next build" }, "build"],
  ])("%j", (scripts, names) => {
    enterApp({ "package.json": manifest({ scripts }) });
    const edited = JSON.parse(planScripts(findProject()).changes?.[0]?.text ?? "").scripts;
    const prefixed = Object.keys(edited).filter((name) => /^navai.* && /.test(edited[name]));
    expect(prefixed.join()).toBe(names);
  });

  it("keep every other character", () => {
    const text = (start: string) =>
      `\uFEFF{\r\n\t"dependencies": { "next": "15" },\r\n\t"x": { "dev": "next dev" },\r\n\t"scripts": { "dev" : "${start}next dev" }\r\n}`;
    enterApp({ "package.json": text("") });
    const { changes, byHand } = planScripts(findProject());
    expect(changes?.[0]?.text).toBe(text("navai-runtime models && "));
    expect(byHand?.join()).toContain('No script runs "next build"');
  });
});

describe("an app's own instrumentation-client", () => {
  it("gains the line in its style", () => {
    enterApp({ "src/instrumentation-client.js": "import 'a'\r\nstart()" });
    expect(planInstrumentation(findProject()).changes?.[0]?.text).toMatch(
      /^import 'a'\r\nstart\(\)\r\n\r\n\/\/.*\r\nexport \{ onRouterTransitionStart \} from '.*'\r\n$/,
    );
  });

  it.each(["export const onRouterTransitionStart = capture;", 'export * from "./a";'])(
    "is left with %s",
    (text) => {
      enterApp({ "instrumentation-client.ts": text });
      expect(planInstrumentation(findProject())).toEqual({
        byHand: [expect.stringContaining("tellVoice(url)")],
      });
    },
  );
});
