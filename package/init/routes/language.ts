import { readdirSync } from "node:fs";
import path from "node:path";
import { CODE, codeFilesIn, read } from "../files";
import type { Project } from "../project";

const SETTINGS = /^(i18n|next-intl|intl|locales?|config|routing|navigation|middleware|proxy)\b/;
const DEFAULT =
  /\b(?:default_?(?:locale|language)|fallbackLng)\b[^\n,;"']*["']([a-z]{2,3}(?:-\w+)*)["']/i;

/** The app's default language. An address may leave it out, and the voice would then ask for it. */
export function findDefaultLanguage({ source, app }: Project): string | undefined {
  const files = [".", source].flatMap((folder) => [
    ...readdirSync(folder)
      .filter((name) => SETTINGS.test(name) && CODE.test(name))
      .map((name) => path.join(folder, name)),
    ...codeFilesIn(path.join(folder, "i18n")),
  ]);
  return [...files, ...codeFilesIn(`${app}/i18n`)]
    .map((file) => DEFAULT.exec(read(file))?.[1])
    .find(Boolean);
}
