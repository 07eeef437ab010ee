import type { ClientSecret } from "../functions/backend-client";
import type { NavaiRoute } from "../routes/types";
import type { AgentSettings } from "../session/types";
import { DEFAULT_TRANSCRIPTION_MODEL } from "./defaults";

/** The languages that OpenAI's transcribers know well. Another code could get the call refused. */
export const TRANSCRIBED_LANGUAGES =
  `af ar az be bg bs ca cs cy da de el en es et fa fi fr gl he hi hr
  hu hy id is it ja kk kn ko lt lv mi mk mr ms ne nl no pl pt ro ru sk sl sr sv sw ta th tl tr uk ur
  vi zh`.split(/\s+/);

const MAX_KEYWORDS = 50;
/** A short line of plain text. Anything else could get the call refused. */
const KEYWORD = /^[^<>\r\n]{1,40}$/;

/** The `transcription` of a session, with the hints that its model takes. */
export function transcriptionFor(
  secret: ClientSecret,
  settings: AgentSettings,
  routes: NavaiRoute[],
) {
  const model = settings.transcriptionModel ?? DEFAULT_TRANSCRIPTION_MODEL;
  const siteLanguage = settings.language?.toLowerCase().split("-")[0];
  const languages =
    secret.languages ?? TRANSCRIBED_LANGUAGES.filter((code) => code === siteLanguage);

  // Older models take one language and no keywords.
  if (!/^gpt-(live-)?transcribe/.test(model)) {
    return { model, ...(languages.length === 1 && { language: languages[0] }) };
  }
  const names = new Set(routes.map(({ name }) => name.trim()));
  const keywords = [...names].filter((name) => KEYWORD.test(name)).slice(0, MAX_KEYWORDS);
  return {
    model,
    ...(languages.length > 0 && { languages }),
    ...(keywords.length > 0 && { keywords }),
  };
}
