export type QuestionLanguage = Record<string, never>;
