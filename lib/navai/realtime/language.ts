import { LANGUAGES } from "../languages";

/** `de` for `de-AT`, and nothing for what is not a language tag. */
export const codeOf = (tag = "") => /^([a-z]{2,3})([-_]|$)/.exec(tag.toLowerCase())?.[1];

/** "German (de)", or the code alone where the platform has no names, as on Hermes. */
export function nameOf(code: string): string {
  if (typeof Intl === "undefined" || !Intl.DisplayNames) return code;
  const name = new Intl.DisplayNames("en", { type: "language" }).of(code);
  return name && name !== code ? `${name} (${code})` : code;
}

export const languageRule = (code: string) =>
  `Reply in ${nameOf(code)}, unless app_data names another language or the visitor speaks one in whole sentences. Never switch for an accent or a foreign name.`;

/** The dock shows English to a visitor whose own language it lacks, and who may well speak that. */
export function likelyLanguages(shown: string | undefined, browsers?: string): string[] {
  const own = codeOf(browsers);
  const isUnoffered = own && !LANGUAGES.some(({ code }) => code === own);
  return shown ? [...new Set(isUnoffered ? [shown, own] : [shown])] : [];
}
