import type { QuestionLanguage } from "./types";

export const pageQuestions: QuestionLanguage = {};
