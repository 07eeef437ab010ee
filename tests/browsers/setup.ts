import { buildApp } from "../support/build";
import { ENGINES, missingFor } from "./programs";

export default async function setup() {
  for (const engine of ENGINES) {
    const missing = missingFor(engine).join(", ");
    if (missing) console.log(`Skipping ${engine}: found no ${missing}. See docs/browsers.md.`);
  }
  if (ENGINES.some((engine) => !missingFor(engine).length)) await buildApp("fixture");
}
