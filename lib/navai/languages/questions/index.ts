import { pageQuestions as de } from "./de";
import { pageQuestions as en } from "./en";
import { pageQuestions as es } from "./es";
import type { QuestionLanguage } from "./types";

/** By language code. They are kept out of the languages' own files, which every call loads. */
export const QUESTION_LANGUAGES: Partial<Record<string, QuestionLanguage>> = { en, es, de };
