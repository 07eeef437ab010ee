// The SDK's `Agent` imports its whole text runner, sandbox included, for `asTool` alone. That is
// most of the SDK's script, and a Realtime call never runs it. This makes it load on first use.

const IMPORTS = /^import \{ (Runner|RunState) \} from "\.\/run(State)?\.mjs";$/gm;
const FIRST_USE = "const runner = new Runner(";
const LOAD = `const { Runner } = await import("./run.mjs");
const { RunState } = await import("./runState.mjs");`;

/** Leaves alone a version of the file in which the two are used anywhere but in that one function. */
module.exports = function loadRunnerLazily(source) {
  const bare = source.replace(IMPORTS, "");
  const start = bare.indexOf(FIRST_USE);
  if (source.match(IMPORTS)?.length !== 2 || start < 0) return source;

  const indent = start - bare.lastIndexOf("\n", start) - 1;
  const end = start + bare.slice(start).search(new RegExp(`\\n {0,${indent - 1}}\\}`));
  const elsewhere = bare.slice(0, start) + bare.slice(end);
  if (/\b(Runner|RunState)\b/.test(elsewhere)) return source;
  return `${bare.slice(0, start)}${LOAD}\n${bare.slice(start)}`;
};
