import type { DateLanguage } from "../types";
import { de } from "./de";
import { en } from "./en";
import { es } from "./es";

/** By language code. They are kept out of the languages' own files, so that they load late. */
export const DATE_LANGUAGES: Partial<Record<string, DateLanguage>> = { en, es, de };
