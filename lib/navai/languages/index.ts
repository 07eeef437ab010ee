import { de } from "./de";
import { en } from "./en";
import { es } from "./es";
import type { AnswerLists, Language, WordLists } from "./types";

/** A request is read in the one that knows most of its words. The first is the default. */
export const LANGUAGES: [Language, ...Language[]] = [en, es, de];

/** What must be known even in a language that has no file. Each yes here is a deliberate one. */
export const OTHER_LANGUAGES: Partial<WordLists & AnswerLists> = {
  yes: "oui, sim, да, evet, はい, 是, 是的, 确认, 네, 예, نعم, हाँ, हां",
  casualYes: "d'accord, 好的",
  no: "non, não, нет, hayır, いいえ, 不, 不是, 不要, 取消, 아니요, 아니오, لا, नहीं",
  closings: "merci",
  asides: "merci",
  negations: "pas, não, не, 不要, 别, ないで, ない",
};
