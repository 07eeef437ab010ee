import { CONTROL_LANGUAGES } from "../../languages/on-page";
import { replies } from "../../languages/on-page/en";
import { lexiconOf } from "../../understanding/lexicon";
import type { Voice } from "./types";

export const voiceOf = (language?: string): Voice => ({
  language,
  say: CONTROL_LANGUAGES[lexiconOf(language).code]?.replies ?? replies,
});
