/** Runs once as a server starts, so that a wrong setting shows before the first visitor comes. */
export async function register() {
  if (process.env.NEXT_RUNTIME !== "nodejs") return;
  const [{ env }, { warningsFor }] = await Promise.all([
    import("./lib/env"),
    import("./lib/startup"),
  ]);
  for (const warning of warningsFor(env, process.env)) console.warn(warning);
}
