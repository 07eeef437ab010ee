import { replies } from "../../languages/on-page/en";
import { lexiconOf } from "../../understanding/lexicon";
import type { Voice } from "./types";

export const voiceOf = (language?: string): Voice => ({
  language,
  say: lexiconOf(language).controls?.replies ?? replies,
});
