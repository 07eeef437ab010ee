// What a text's shape says of it, in any language.

const CURRENCY = String.raw`(?:[A-Z]{0,2}\p{Sc}|USD|EUR|GBP|CHF|CAD|AUD|MXN|JPY|INR)`;
const NUMBER = String.raw`\d(?:[\d.,]|\s(?=\d{3}))*`;
const MONEY = String.raw`[-+−]?(?:${CURRENCY} ?${NUMBER}|${NUMBER} ?${CURRENCY})`;

const HAS_MONEY = new RegExp(MONEY, "u");
/** A number with at most two words after it: "$1,250", "4 hours". */
const FIGURE = new RegExp(String.raw`^${CURRENCY}?\P{L}*\d\P{L}*(\p{L}+\P{L}*){0,2}$`, "u");
const TREND = /^[-+−↑↓▲▼] ?[\d.,]+ ?%/;
const LABELLED = [
  /^([\p{L}\d].*?): (.+)$/u,
  new RegExp(String.raw`^(\D+) \((${NUMBER})\)$`),
  new RegExp(String.raw`^(\D+?) (${MONEY}|${NUMBER} ?%)$`, "u"),
];
/** Outside a tab or a button, "Order 42" is a name. */
const BADGED = new RegExp(String.raw`^(\D+?)(?: ·)? (${NUMBER})$`);

export const isTrend = (text: string) => TREND.test(text);
export const isFigure = (text: string) => FIGURE.test(text) || isTrend(text);
export const isMoney = (text: string) => isFigure(text) && HAS_MONEY.test(text);

/** The label and the value of "Owner: Ada", "Unread (3)" or "Total $5". */
export function splitLabelled(text: string, isButton: boolean): [string, string] | undefined {
  const shapes = isButton ? [...LABELLED, BADGED] : LABELLED;
  const [, label, value] = shapes.map((shape) => shape.exec(text)).find(Boolean) ?? [];
  return label && value ? [label, value] : undefined;
}
