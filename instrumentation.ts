/** Runs once as a server starts, so that a wrong setting shows before the first visitor comes. */
export async function register() {
  if (process.env.NEXT_RUNTIME !== "nodejs") return;
  const [{ env }, { warningsFor }] = await Promise.all([
    import("./lib/env"),
    import("./lib/settings/startup"),
  ]);
  // Named in full, since the build writes the value in its place.
  const source = { ...process.env, BUILD_ROUTES_FILE: process.env.BUILD_ROUTES_FILE };
  for (const warning of warningsFor(env, source)) console.warn(warning);
}
