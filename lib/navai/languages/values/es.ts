import type { ValueLanguage } from "./types";

export const values: ValueLanguage = {
  signs: {
    "@": "arroba",
    ".": "punto",
    _: "(guion|barra) (bajo|baja)",
    "-": "guion (medio|)",
    "+": "(signo|) más",
    "/": "barra, diagonal",
    ":": "dos puntos",
    " ": "espacio",
    w: "uve doble, doble (uve|ve|u)",
    y: "i griega",
  },
  addressLabels: "correo, email, dirección",
  currencies: "(de|) (euro|peso|libra)(s|), (de|) dólar(es|)",
  units: "por ciento, grado(s|) (centígrados|celsius|)",
  measures: `(segundo|minuto|hora|día|noche|semana|año|persona|estrella|gramo|kilo|litro)(s|),
    (kiló|centí|milí|)metro(s|), mes(es|), unidad(es|), píxeles`,
};
