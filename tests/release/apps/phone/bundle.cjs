/* eslint-disable @typescript-eslint/no-require-imports -- Metro is CommonJS. */
const { getDefaultConfig, mergeConfig } = require("@react-native/metro-config");
const Metro = require("metro");

const config = mergeConfig(getDefaultConfig(__dirname), {
  watchFolders: [__dirname],
  maxWorkers: 1,
  cacheStores: ({ FileStore }) => [new FileStore({ root: `${__dirname}/.cache` })],
  resolver: {
    useWatchman: false,
    // React Native itself takes a minute to bundle, and cannot start outside an app.
    resolveRequest: (context, name, platform) =>
      name === "react-native" ? { type: "empty" } : context.resolveRequest(context, name, platform),
  },
  serializer: { getModulesRunBeforeMainModule: () => [] },
});

const options = { entry: "main.js", out: "out.js", platform: "android", sourceMap: true };
Metro.runBuild(config, options).catch((error) => {
  console.error(error);
  process.exit(1);
});
