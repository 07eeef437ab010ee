import type { QuestionLanguage } from "./types";

export const pageQuestions: QuestionLanguage = {
  phrases: {
    overview: `qué (hay|aparece|se ve) (en esta página|en la pantalla|aquí), de qué trata esta página,
      qué (muestra|tiene|contiene) esta página, (describe|describa|resume|resuma) (esta|la) página`,
    count: "(dime|dígame|) (cuántos|cuántas) {what}, cuál es el número de {what}, hay {what}",
    price: `(dime|dígame|) cuánto (cuesta|cuestan|vale|valen|es|son|fue) ({what}|), (cuánto|cuánta) {what},
      (cuál es el precio de|cuál es el precio del|qué precio tiene) {what}`,
    value: `(dime|dígame|) (cuál|cuáles|qué|quién|cuándo) (es|son|fue|fueron) {what}, (dime|dígame|qué) {what},
      está (activado|activada|marcado|marcada) {what}`,
    read: `(lee|léeme|lea|léame|leer|leerme) {what}, (léelo|léemelo),
      qué (dice|dicen|pone|hay) (en|sobre|) {what}, háblame de {what}`,
  },
  before: "total (de|), valor (de|del), sección (de|), campo",
  after: `hay, (tengo|tenemos|tiene|tuvimos|conseguimos|quedan), (en|) total, totales, actual, actuales, aquí,
    en esta página, (está|) (seleccionado|seleccionada|elegido|puesto), en voz alta`,
  itself: "esto, eso, todo, página, en total",
  prices: "total a pagar, (importe|precio) total, total, precio, importe, coste, costo",
  all: "todos, todas, total",
  rows: "fila, filas, resultado, resultados, elementos, registros, total",
  of: "de",
  pages: "página, páginas",
  replies: {
    notSaid: "Por lo que veo, esta página no lo dice.",
    several: (count) => `En esta página hay ${count}. Pregunta por uno con su nombre.`,
    closed: (title) => `«${title}» está cerrado. Ábrelo primero.`,
    parts: (names) => `Contiene: ${names}`,
    states: { on: "activado", off: "desactivado", mixed: "mixto", "(empty)": "(vacío)" },
  },
};
