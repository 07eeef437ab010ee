import { givenIn, parseGiven, type Variables } from "@/lib/settings/fields";
import { voiceSchema } from "@/lib/settings/voice";

export const DOCS = "node_modules/navai-runtime/docs";

/** Only the voice's variables, since AUTH_* and REDIS_URL are the app's own here. */
export const parseVoiceEnv = (source: Variables) =>
  parseGiven(voiceSchema, givenIn(source, voiceSchema), { docs: DOCS });
