import type { NavaiRoute } from "../routes/types";
import { DEFAULT_TRANSCRIPTION_MODEL } from "./defaults";

/** Tried in turn if the service refuses the owner's. The last shuts down on 2027-02-26. */
const FALLBACKS = [DEFAULT_TRANSCRIPTION_MODEL, "gpt-live-transcribe", "gpt-4o-mini-transcribe"];

/** The languages that OpenAI's transcribers know well. Another code could get the call refused. */
export const TRANSCRIBED_LANGUAGES =
  `af ar az be bg bs ca cs cy da de el en es et fa fi fr gl he hi hr
  hu hy id is it ja kk kn ko lt lv mi mk mr ms ne nl no pl pt ro ru sk sl sr sv sw ta th tl tr uk ur
  vi zh`.split(/\s+/);

const MAX_KEYWORDS = 50;
/** A short line of plain text. Anything else could get the call refused. */
const KEYWORD = /^[^<>\r\n]{1,40}$/;

/** What to ask for as a session's `transcription`, the best first, and at last none. */
export function transcriptionsFor(
  model = DEFAULT_TRANSCRIPTION_MODEL,
  codes: string[],
  routes: NavaiRoute[],
) {
  const languages = codes.filter((code) => TRANSCRIBED_LANGUAGES.includes(code));
  const models = [...new Set([model, ...FALLBACKS])];
  return [...models.flatMap((each) => [withHints(each, languages, routes), { model: each }]), null];
}

function withHints(model: string, languages: string[], routes: NavaiRoute[]) {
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
