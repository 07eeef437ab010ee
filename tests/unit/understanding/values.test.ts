import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { readAnyValue, type ValueType } from "@/lib/navai/understanding/values";
import { define, outcome, route } from "./support";

/** A Wednesday. */
const now = new Date(2030, 2, 13, 10, 0);

/** Each line is "words = value", or words alone if they are no such value. */
const TABLES: Record<string, Partial<Record<ValueType, string>>> = {
  "en-US": {
    number: `26 degrees = 26 | $249 = 249 | 249 dollars = 249 | fifty percent = 50 | 50% = 50
      -3 °C = -3 | 1,200.50 = 1200.50 | twelve fifty = 1250 | twelve dollars fifty = 12.50 | 12kg = 12
      two and a half = 2.5 | 12 and a half = 12.5 | negative five = -5 | minus 12 = -12 | .5 = 0.5
      Twenty. = 20 | zero = 0 | veinte = 20 | minus 2.5 = -2.5 | 5 - 3
      five too | five lamps | dollars | about five | 1-2 | double | and a half | five dollars or so`,
    digits: `double five triple oh = 55000 | plus four four double 7 = +4477 | 020 7946 0018 = 020 7946 0018
      +1 (555) 010-0199 = +1 (555) 010-0199 | nine o two = 902 | twenty double five = 2055
      one eight hundred five five five = 1800555 | twenty, five = 205 | five dash oh one = 5-01
      oh seven seven double oh nine = 077009 | 555 one two = 55512
      call five five | double | five plus | five to`,
    postcode: `S W one A one A A = SW1A1AA | nine oh two one oh = 90210 | sw1a 1aa = SW1A 1AA
      9 0 2 1 0 = 90210 | 90210-1234 = 90210-1234 | S.W. one A space one double A. = SW1A 1AA
      1012 AB = 1012 AB | London | in 500 | it is 90210 | five`,
    email: `ada underscore l at example dot com = ada_l@example.com | Ada.L@Example.com = Ada.L@Example.com
      Ada dash Lovelace at Example dot co dot UK. = ada-lovelace@example.co.uk
      ada plus news at example.com = ada+news@example.com | Ada@example.com. = ada@example.com
      ada nineteen ninety at my company dot com = ada1990@mycompany.com | dot@at.com = dot@at.com
      b i double l at example dot c o m = bill@example.com | will smith at example dot com = willsmith@example.com
      me at example dot com = me@example.com | ada Unterstrich l at example.com = ada_l@example.com
      ada | ada at example | my address is ada at example dot com | ada at example dot com thanks
      ada at at example dot com | it's ada@example.com | ada@example.com or not
      email ada at example dot com | jörg@example.com`,
    url: `example dot com slash docs = https://example.com/docs | http://a.test/B?c=1 = http://a.test/B?c=1
      w w w dot example dot org = https://www.example.org | the home page | open example dot com`,
    date: `March fifth = 2030-03-05 | the twenty first of May = 2030-05-21 | on April 3rd, 2031 = 2031-04-03
      May thirty first nineteen ninety = 1990-05-31 | June thirtieth twenty twenty seven = 2027-06-30
      March twenty two thousand and five = 2005-03-20 | July four nineteen oh five = 1905-07-04
      December first = 2029-12-01 | February 29th = 2032-02-29 | Tomorrow. = 2030-03-14 | tonight = 2030-03-13
      the day after tomorrow = 2030-03-15 | Monday = 2030-03-18 | next Friday = 2030-03-22
      last Friday = 2030-03-08 | this coming Wednesday = 2030-03-20 | in two weeks = 2030-03-27
      a week from today = 2030-03-20 | three days ago = 2030-03-10 | in a month = 2030-04-13
      Friday the fifteenth of March = 2030-03-15 | 3/5/2031 = 2031-03-05 | 3/5 = 2030-03-05
      2030-03-05 = 2030-03-05 | cinco de mayo = 2030-05-05 | the end of the month = 2030-03-31 | Sun = 2030-03-17
      March | February 30th | 2030-02-30 | tomorrow or so I think not | the fifth | next week | 2031
      March twenty twenty seven | Monday March fifth | March 5 to March 7 | tomorrow at three | 5:30
      13/13/2030 | March thirty second | 3 30 pm | not tomorrow | the weekend | February 29 2031`,
    time: `half past three = 03:30 | three thirty pm = 15:30 | noon = 12:00 | midnight = 00:00 | 3pm = 15:00
      at 3:30 P.M. = 15:30 | quarter to one = 12:45 | twenty to ten = 09:40 | nine oh five am = 09:05
      twelve am = 00:00 | eleven at night = 23:00 | a quarter to midnight = 23:45 | 14:30 = 14:30
      twenty one fifteen = 21:15 | six o'clock in the evening = 18:00 | in half an hour = 10:30
      25:00 | three seventy | fifteen am | evening | three or four | tomorrow | two hours | $5`,
    datetime: `tomorrow at three pm = 2030-03-14T15:00 | March twenty at one fifteen = 2030-03-20T01:15
      tonight at eight = 2030-03-13T20:00 | noon on Friday = 2030-03-15T12:00 | in two hours = 2030-03-13T12:00
      3/5/2031 2:30 pm = 2031-03-05T14:30 | 2030-03-05T14:30 = 2030-03-05T14:30
      tomorrow | three pm | March twenty three | March fifth twenty thirty | Friday at midnight | 2030-03-05`,
    month: `March twenty twenty seven = 2027-03 | May = 2030-05 | next month = 2030-04 | 3/2031 = 2031-03
      2030-03 = 2030-03 | March fifth | next year | 2030-13 | tomorrow`,
  },
  "en-GB": { date: "3/5/2031 = 2031-05-03 | 3/5 = 2030-05-03" },
  es: {
    number: `veintiséis grados = 26 | cincuenta por ciento = 50 | 1.200,5 € = 1200.5 | dos y medio = 2.5
      menos cinco = -5 | ciento veinte euros = 120 | cinco lámparas`,
    digits: "más treinta y cuatro seiscientos doce doble cero = +3461200 | cinco y",
    postcode: "veintiocho cero trece = 28013",
    email: `ana guion bajo lópez arroba ejemplo punto es = ana_lopez@ejemplo.es
      ana guión de la cruz ochenta arroba ejemplo punto com = ana-delacruz80@ejemplo.com
      mi correo es ana arroba ejemplo punto es`,
    date: `el cinco de marzo = 2030-03-05 | primero de mayo = 2030-05-01 | pasado mañana = 2030-03-15
      treinta y uno de enero de mil novecientos noventa = 1990-01-31 | mañana = 2030-03-14
      el veintiuno de abril del dos mil veintisiete = 2027-04-21 | el próximo viernes = 2030-03-15
      el viernes pasado = 2030-03-08 | el lunes de la semana que viene = 2030-03-18 | 3/5/2031 = 2031-05-03
      dentro de dos semanas = 2030-03-27 | hace un día = 2030-03-12
      marzo | treinta de febrero | mañana no | la semana que viene`,
    time: `las tres y media = 03:30 | a la una y cuarto de la tarde = 13:15 | las ocho menos diez = 07:50
      las doce de la mañana = 12:00 | las diez de la noche = 22:00 | mediodía = 12:00 | las tres y algo`,
    datetime: "mañana a las nueve de la mañana = 2030-03-14T09:00 | por la mañana",
    month: "marzo de dos mil treinta y uno = 2031-03 | el mes que viene = 2030-04",
  },
  de: {
    number: `sechsundzwanzig Grad = 26 | zwölf Euro fünfzig = 12.50 | zweieinhalb = 2.5 | 1,5 = 1.5
      hundertein = 101 | 5 ein | fünf ein | 50 Prozent mehr`,
    digits:
      "null drei null doppel fünf zwo = 030552 | plus neunundvierzig dreißig = +4930 | fünf ein",
    postcode: "eins null eins eins fünf = 10115 | 101 ein",
    email: `Jörg Unterstrich Müller at Beispiel Punkt de. = joerg_mueller@beispiel.de
      ada Bindestrich l ät beispiel punkt de = ada-l@beispiel.de`,
    date: `am fünften März = 2030-03-05 | einundzwanzigster Mai neunzehnhundertneunzig = 1990-05-21
      der 3. Oktober 2031 = 2031-10-03 | 5.3.2031 = 2031-03-05 | 5.3. = 2030-03-05 | übermorgen = 2030-03-15
      elfter vierter = 2030-04-11 | nächsten Freitag = 2030-03-22 | nächste Woche Montag = 2030-03-18
      in einer Woche = 2030-03-20 | vor zwei Tagen = 2030-03-11
      März | dreißigster Februar | morgen nicht | einundzwanzigster`,
    time: `halb drei = 02:30 | halb eins = 12:30 | Viertel vor acht abends = 19:45 | um 15.30 Uhr = 15:30
      vierzehn Uhr fünf = 14:05 | fünf vor halb drei = 02:25 | ein Uhr nachts = 01:00 | halb`,
    datetime: "morgen früh um acht = 2030-03-14T08:00 | am 5. März um 14 Uhr = 2030-03-05T14:00",
    month: "im Mai zweitausendeinunddreißig = 2031-05",
  },
};

describe.each(Object.entries(TABLES))("in %s", (language, tables) => {
  const rows = Object.entries(tables).flatMap(([type, table]) =>
    table.split(/\s*[|\n]\s*/).map((row) => {
      const [said = "", value] = row.split(" = ");
      return { type: type as ValueType, said, value };
    }),
  );
  test.each(rows)("the $type $said is $value", async ({ type, said, value }) => {
    expect(await readAnyValue(said, type, { language, now })).toBe(value);
  });
});

test.each([
  ["March fifth", "future", "2031-03-05"],
  ["May first", "past", "2029-05-01"],
  ["March thirteenth", "past", "2030-03-13"],
  ["February 29th", "past", "2028-02-29"],
  ["Monday", "past", "2030-03-11"],
  ["tomorrow", "past", "2030-03-14"],
] as const)("%s in the %s is %s", async (said, prefer, date) => {
  expect(await readAnyValue(said, "date", { now, prefer })).toBe(date);
});

test("any mix of value words gives a well-formed value or none, and a value reads as itself", async () => {
  const FORMS = {
    number: /^-?\d+(\.\d+)?$/,
    digits: /^[\d +()./-]+$/,
    postcode: /^[A-Z\d -]+$/,
    email: /^\S+@\S+\.\w+$/,
    date: /^\d{4}-\d\d-\d\d$/,
    time: /^\d\d:\d\d$/,
    datetime: /^\d{4}-\d\d-\d\dT\d\d:\d\d$/,
    month: /^\d{4}-\d\d$/,
  };
  const words = `five twenty oh double 31 2030 first March tomorrow at dot com pm half past in days
    minus halb ein y media mañana , . $ {h}`.split(/\s+/);
  const sentences = fc.array(fc.constantFrom(...words), { maxLength: 5 });
  const property = fc.asyncProperty(sentences, async (said) => {
    for (const type of Object.keys(FORMS) as (keyof typeof FORMS)[]) {
      const value = await readAnyValue(said.join(" "), type, { now });
      if (value === undefined) continue;
      expect(value).toMatch(FORMS[type]);
      expect(await readAnyValue(value, type, { now })).toBe(value);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

describe("in a request", () => {
  const context = {
    routes: [route("order", "/orders/[id]"), route("ajustes", "/a"), route("Einstellungen", "/e")],
    functions: [
      define("invite", ["invite {email}"], { email: z.email() }),
      define("heat", ["heat to {degrees}"], { degrees: z.number() }),
      define("ship", ["ship to {zip}"], { zip: z.string().regex(/^\d{5}$/) }),
    ],
  };

  test.each([
    ["order double five", "/orders/55"],
    ["invite ada underscore l at example dot com", ["invite", { email: "ada_l@example.com" }]],
    ["invite ada@example.com please", ["invite", { email: "ada@example.com" }]],
    ["invite somebody", "invite asks for email"],
    ["heat to twenty one degrees", ["heat", { degrees: 21 }]],
    ["heat to two hours", "heat asks for degrees"],
    ["ship to nine oh two one oh", ["ship", { zip: "90210" }]],
    ["abra los ajustes", "/a"],
    ["vaya a ajustes, por favor", "/a"],
    ["öffnen Sie die Einstellungen", "/e"],
    ["zeigen Sie mir die Einstellungen", "/e"],
  ])("%s", (text, expected) => expect(outcome(text, context)).toEqual(expected));

  test("an address answers a function's question", () => {
    const needs = { param: "email", call: { name: "invite", payload: {} } };
    const result = outcome("it's ada dash l at example dot com", {
      ...context,
      needs,
      spoken: true,
    });
    expect(result).toEqual(["invite", { email: "ada-l@example.com" }]);
  });
});
