import type { QuestionLanguage } from "./types";

export const pageQuestions: QuestionLanguage = {
  phrases: {
    overview: `was (ist|steht|gibt es|sehe ich) (auf dieser Seite|auf der Seite|hier),
      was (zeigt|enthält) diese Seite, (beschreib|beschreibe) (diese|die) Seite`,
    count: `(sag mir|) (wie viele|wieviele) {what}, wie (hoch|groß) ist die (Anzahl|Zahl) {what},
      (habe ich|gibt es) {what}`,
    price: `(wie viel|wieviel|was) (kostet|kosten|macht) {what}, wie teuer (ist|sind) {what},
      (wie viel|wieviel) (ist|sind|) {what}, (was|wie hoch) ist der Preis (von|vom|für|des|) {what}`,
    value: `(was|wer|wann|wie|wie hoch|wie groß|wie lang) (ist|sind|war|waren) {what}, wie lautet {what},
      (welche|welcher|welches|welchen|sag mir|nenne mir) {what}, ist {what} (an|aus|aktiviert)`,
    read: `(lies|lese|lesen Sie) (mir|) {what}, {what} vorlesen, was steht (in|im|unter|bei) {what}`,
  },
  before: "aktuelle, aktueller, gesamte, gesamter, Abschnitt, Feld, Wert (von|für), des",
  after: `gibt es, (habe|haben|hatten) (ich|wir), hat (es|), (sind|ist) (es|), bekommen, gewonnen, insgesamt,
    hier, auf dieser Seite, eingestellt, ausgewählt, gewählt, (laut|) vor`,
  itself: "es, das, alles, Seite, das alles",
  prices: "Gesamtsumme, Gesamtbetrag, Gesamtpreis, Gesamt, Summe, Preis, Betrag, Kosten",
  all: "alle, gesamt",
  rows: "Zeile, Zeilen, Ergebnis, Ergebnisse, Ergebnissen, Einträge, Einträgen, Treffer, insgesamt",
  of: "von",
  pages: "Seite, Seiten",
  replies: {
    notSaid: "Soweit ich sehe, steht das nicht auf dieser Seite.",
    several: (count) => `Davon gibt es hier ${count}. Frag mit dem Namen nach einem.`,
    closed: (title) => `„${title}“ ist zugeklappt. Öffne es zuerst.`,
    parts: (names) => `Sie enthält: ${names}`,
    states: { on: "an", off: "aus", mixed: "gemischt", "(empty)": "(leer)" },
  },
};
