import { controls as de } from "./de";
import { controls as en } from "./en";
import { controls as es } from "./es";
import type { ControlLanguage } from "./types";

/** By language code. They are kept out of the languages' own files, which every call loads. */
export const CONTROL_LANGUAGES: Partial<Record<string, ControlLanguage>> = { en, es, de };
