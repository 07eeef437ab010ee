import type { ServedPath } from "../navai/pages";
import { findServedPaths } from "./page-files";

/** Set by next.config.ts, since a deployed server has no app/ folder to read. */
const BUILT: ServedPath[] = JSON.parse(process.env.BUILD_SERVED_PATHS ?? "[]");

/** The paths that have a file, as the running server has them. */
export const servedPaths = () =>
  process.env.NODE_ENV === "development" ? findServedPaths() : BUILT;
