// Scripts import this file too, so its imports are relative.
import { parseEnv } from "./settings/schema";

export { parseEnv, type Env } from "./settings/schema";

export const env = parseEnv(process.env);
