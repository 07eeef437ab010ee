import { en, type Strings } from "./en";

/** The dock's languages, by language code. All but English load when they are needed. */
export const LANGUAGES: Record<string, { name: string; load(): Promise<Strings> }> = {
  en: { name: "English", load: async () => en },
  es: { name: "Español", load: async () => (await import("./es")).es },
  de: { name: "Deutsch", load: async () => (await import("./de")).de },
};
