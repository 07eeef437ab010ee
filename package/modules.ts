import type { NavaiFunctionModuleLoaders } from "@/lib/navai/server";

/** What `require.context` gives. Unlike `import.meta.glob`, webpack and every Turbopack have it. */
export type ModuleContext = { (key: string): unknown; keys(): string[] };

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- where Node.js declares `require`
  namespace NodeJS {
    interface Require {
      context(folder: string, recursive: boolean, pattern: RegExp): ModuleContext;
    }
  }
}

/** A loader for each module in `folder`. One that throws as it loads costs only itself. */
export const loadersIn = (modules: ModuleContext, folder: string): NavaiFunctionModuleLoaders =>
  Object.fromEntries(
    modules
      .keys()
      .filter((key) => key.startsWith(`./${folder}/`))
      .map((key) => [key.slice("./".length), async () => modules(key)]),
  );
