import { findAiFolder } from "./folders";
import { findModule } from "./init/files";

/** The app's route list, which `init` writes. */
export function findOwnRoutes(): string {
  const ai = findAiFolder();
  const file = findModule(`${ai}/routes`);
  if (file) return file;
  throw new Error(
    `There is no route list in ${ai}/. In the app's folder, run: npx navai-runtime init`,
  );
}
