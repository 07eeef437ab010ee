import type { ValueLanguage } from "./types";

export const values: ValueLanguage = {
  signs: {
    "@": "at (sign|)",
    ".": "dot, point, period, full stop",
    _: "underscore, under score",
    "-": "dash, hyphen, minus",
    "+": "plus (sign|)",
    "/": "(forward|) slash",
    ":": "colon",
    " ": "space",
    w: "double (u|you)",
  },
  zeros: "o",
  addressLabels: "email, mail, address, website",
  currencies: "(dollar|euro|pound|buck)(s|), usd, eur, gbp",
  units: "percent, per cent, degree(s|) (celsius|fahrenheit|c|f|)",
  measures: `(second|minute|hour|day|night|week|month|year|item|piece|star|pixel|mile|gram|kilo)(s|),
    (kilo|centi|milli|)(meter|metre)(s|), (kilogram|liter|litre|ounce)(s|), years old, people, inches,
    feet, kg, g, km, cm, mm, ml, lb, lbs, px`,
};
