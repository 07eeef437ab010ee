import app from "../../package.json";

export const NAME = "navai-runtime";

/** Each entry's source file. */
export const ENTRIES = {
  ".": "lib/navai/index.ts",
  "./server": "lib/navai/server.ts",
  "./mobile": "lib/navai/mobile.ts",
  "./pages": "lib/navai/pages.ts",
  "./ui": "lib/navai/ui.ts",
  "./next": "package/next.ts",
  "./next/server": "package/next-server.ts",
  "./next/instrumentation": "lib/voice/departures.ts",
  "./zod": "package/zod.ts",
};

export const COMMAND = "package/cli.ts";

/** The runtime sits at the top, where a resolver that ignores `exports` finds its entries too. */
export const packedPath = (source: string) =>
  source.replace(/^lib\/navai\//, "").replace(/(?<!\.d)\.tsx?$/, ".js");

const DEPENDENCIES = {
  "chrono-node": app.dependencies["chrono-node"],
  "dom-accessibility-api": app.dependencies["dom-accessibility-api"],
  jiti: app.devDependencies.jiti,
  stemmer: app.dependencies.stemmer,
  // No peer, or npm would refuse an app that is on zod 3. One on zod 4 shares its copy.
  zod: "^4.3.0",
};

/** Each is optional, because no entry needs them all. */
const PEERS = {
  "@openai/agents": app.dependencies["@openai/agents"],
  // A range would turn away a canary, so `init` checks the version.
  next: "*",
  react: ">=18",
  "react-dom": ">=18",
  "react-native-webrtc": ">=124",
};

const mapValues = <Value>(object: Record<string, string>, map: (value: string) => Value) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));

export const MANIFEST = {
  name: NAME,
  version: app.version,
  description:
    "Voice navigation for Next.js, React and React Native apps, and its server handlers.",
  license: app.license,
  type: "module",
  sideEffects: ["./on-device/worker.js", "./audio/hold.worklet.js", "**/*.css"],
  main: "./index.js",
  bin: { [NAME]: packedPath(COMMAND) },
  exports: mapValues(ENTRIES, (source) => {
    const file = `./${packedPath(source)}`;
    return { types: file.replace(/js$/, "d.ts"), default: file };
  }),
  dependencies: DEPENDENCIES,
  peerDependencies: PEERS,
  peerDependenciesMeta: mapValues(PEERS, () => ({ optional: true })),
};
