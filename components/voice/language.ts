import { useEffect, useSyncExternalStore } from "react";
import { createStore, recall, remember } from "@/lib/navai/ui";
import { LANGUAGES } from "./strings";
import { en } from "./strings/en";

const KEY = "navai.language";

/** What the server renders. An empty `chosen` follows the browser. */
const INITIAL = { chosen: "", language: "en", strings: en };
const store = createStore(INITIAL);

export const useLanguage = () => useSyncExternalStore(store.subscribe, store.get, () => INITIAL);
export const useStrings = () => useLanguage().strings;

/** For the provider. A site with a language of its own has the dock in it, whatever was chosen. */
export function useRestoredLanguage(siteLanguage?: string) {
  useEffect(() => {
    const stored = recall("localStorage", KEY);
    void show(Object.keys(LANGUAGES).find((code) => code === stored) ?? "", siteLanguage);
  }, [siteLanguage]);
  return useLanguage();
}

export function chooseLanguage(chosen: string) {
  remember("localStorage", KEY, chosen);
  void show(chosen);
}

async function show(chosen: string, siteLanguage?: string) {
  store.set({ chosen });
  const wanted = [siteLanguage ?? chosen, ...navigator.languages].map((tag) =>
    tag.replace(/-.*/, ""),
  );
  const language = wanted.find((code) => code in LANGUAGES) ?? INITIAL.language;
  // Without a network the dock stays in the language it has.
  const strings = await LANGUAGES[language]?.load().catch(() => undefined);
  if (strings && store.get().chosen === chosen) store.set({ language, strings });
}
