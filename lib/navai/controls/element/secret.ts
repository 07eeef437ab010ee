const SECRET_AUTOCOMPLETE = /(^|\s)(cc-|transaction-)|password|one-time-code/i;
// Many forms have no autocomplete hints, so names and labels count too.
const SECRET_WORDS =
  /pass ?(word|code|phrase)|\b(pwd|passwd|pin|otp|totp|mfa|2fa|cc|ccnum\w*|cvv2?|cvc|csc|iban|ssn|secret|token)\b|\b(api|private) ?key|(recovery|seed) phrase|\b(credit|debit) ?card|\bcard ?(n[ou]|holder|code)|on card|\b(expiry|expiration|exp (date|month|year))|(security|verification|sms|sort|recovery|auth\w*) code|one time (code|pass)|(account|routing) number|contraseña|tarjeta|passwort|kennwort|kreditkarte|kartennummer|prüfnummer/i;
const PAYMENT_WORDS =
  /\b(payment|bank|card) (details|info\w*|account)|(^|, )(payment|card|expires)(,|$)|\bpayment\b.*, (number|exp),|valid (thru|through)|(?<!\/ ?)\bmm ?\/ ?yy/i;

/** A "show password" button turns a password into plain text, but not into any less of a secret. */
const secrets = new WeakSet<Element>();

/** A password, a code or a payment detail. `label` is the field's own, after its group's. */
export function isSecret(field: Element, label: string): boolean {
  const words = [label, field.getAttribute("name"), field.id]
    .join(", ")
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/[_-]/g, " ");
  if (field.matches('input[type="password"]')) secrets.add(field);
  return (
    secrets.has(field) ||
    SECRET_AUTOCOMPLETE.test(field.getAttribute("autocomplete") ?? "") ||
    SECRET_WORDS.test(words) ||
    PAYMENT_WORDS.test(words)
  );
}
