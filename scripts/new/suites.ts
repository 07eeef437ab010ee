import type { Project } from "./project";

// The runtime's suites are these files, and what a comment with this label marks.
const FILES =
  /^(tests\/(bench|browsers|e2e|fixture|release|unit)\/|vitest\.config\.|tests\/support\/(ears|late-script|phone-app|provider|redis|themes)\.)/;
const LABEL = "Runtime suites";
const SCRIPTS = /^(bench($|:)|test:(unit|browsers|release)$)/;
const PACKAGES = [
  "@base-ui/react",
  "fast-check",
  "oauth2-mock-server",
  "puppeteer-core",
  "radix-ui",
  "vitest",
];

type Manifest = { scripts: Record<string, string>; devDependencies: Record<string, string> };

/** Gives the packages that nothing needs any more. */
export function removeSuites(project: Project): string[] {
  // Without a marker they are gone already, and what is in those folders now is the owner's.
  if (!project.cutMarked(LABEL).length) return [];
  project.remove(FILES);

  project.editJson<Manifest>("package.json", ({ scripts }) => {
    const gone = Object.keys(scripts).filter((name) => SCRIPTS.test(name));
    for (const name of gone) delete scripts[name];
    const isLeft = (step: string) => !gone.some((name) => step === `npm run ${name}`);
    if (scripts.test) scripts.test = scripts.test.split(" && ").filter(isLeft).join(" && ");
  });

  // A shadcn/ui component that the owner has added imports Radix, for one.
  const code = project.textFiles.filter((file) => !file.endsWith(".md")).map(project.read);
  const isImported = (name: string) =>
    code.some((text) => new RegExp(`(from |import ?\\(?|require\\()["']${name}["'/]`).test(text));
  const { devDependencies } = JSON.parse(project.read("package.json")) as Manifest;
  return PACKAGES.filter((name) => name in devDependencies && !isImported(name));
}
