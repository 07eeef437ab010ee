// Scripts import this file too, so its imports are relative.
import { parseEnv } from "./env-schema";

export { parseEnv, type Env } from "./env-schema";

export const env = parseEnv(process.env);
