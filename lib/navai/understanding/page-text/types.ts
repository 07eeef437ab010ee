export type PageText = Record<string, never>;
