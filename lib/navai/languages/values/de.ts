import type { ValueLanguage } from "./types";

export const values: ValueLanguage = {
  signs: {
    "@": "at, ät, klammeraffe",
    ".": "punkt, dot",
    _: "unterstrich, underscore",
    "-": "bindestrich, strich, minus",
    "+": "plus",
    "/": "schrägstrich, slash",
    ":": "doppelpunkt",
    " ": "leerzeichen",
  },
  plainLetters: { ä: "ae", ö: "oe", ü: "ue" },
  addressLabels: "email, mail, adresse",
  currencies: "euro, dollar, franken, pfund",
  units: "prozent, grad (celsius|)",
  measures: `(sekunde|minute|stunde|woche)(n|), (tag|monat|jahr|stern)(e|), nächte, personen, stück,
    (kilo|zenti|milli|)meter, (kilo|)gramm, kilo, liter, pixel`,
};
