import { textsOf, wordsOf } from "../routes/words";

const keyOf = (text: string) => textsOf(wordsOf(text)).join("");
const anyOf = (list: string) => `(?:${list.split(",").map(keyOf).join("|")})`;

const YES = anyOf(`yes, yeah, yep, yup, sure, ok, okay, confirm, I confirm, confirmed, go ahead,
  do it, of course, sí, claro, vale, confirmo, confirmar, de acuerdo, adelante, hazlo, oui, d'accord,
  ja, sim, да, evet, はい, 是, 是的, 好的, 确认, 네, 예, نعم, हाँ, हां`);
const NO = anyOf(`no, nope, nah, cancel, cancel that, don't, do not, don't do it, don't do that,
  not now, never mind, forget it, none, neither, none of them, cancelar, cancela, ninguno, ninguna,
  non, nein, não, нет, hayır, いいえ, 不, 不是, 不要, 取消, 아니요, 아니오, لا, नहीं`);
const PLEASE = anyOf("please, thanks, thank you, por favor, gracias, merci, bitte, danke");

const MAX_LENGTH = 60;

function says(answer: string) {
  const pattern = new RegExp(`^(?:${answer}|${PLEASE})$`);
  const needed = new RegExp(`^${answer}$`);
  /** Whether the words divide wholly into such answers and courtesies, with at least one answer. */
  return function divides(words: string[], found = false): boolean {
    if (!words.length) return found;
    return words.some((_, at) => {
      const head = words.slice(0, at + 1).join("");
      return pattern.test(head) && divides(words.slice(at + 1), found || needed.test(head));
    });
  };
}

const saysYes = says(YES);
const saysNo = says(NO);

/** Strict, because a yes may place an order: all that was said must be the answer. */
export function readYesNo(text: string): boolean | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const words = textsOf(wordsOf(text));
  if (saysNo(words)) return false;
  return saysYes(words) && !/[?¿？؟]/.test(text) ? true : undefined;
}

const saysDeliberateYes = says(anyOf("yes, confirm, I confirm, confirmed, sí, confirmo, ja, oui"));

/** `casual` is a yes such as "yeah" or "okay", which people also say in passing. */
export function readVerdict(text: string): "yes" | "casual" | "no" | undefined {
  const verdict = readYesNo(text);
  if (!verdict) return verdict === false ? "no" : undefined;
  return saysDeliberateYes(textsOf(wordsOf(text))) ? "yes" : "casual";
}
