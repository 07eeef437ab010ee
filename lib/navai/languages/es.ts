import { controls } from "./on-page/es";
import type { Language } from "./types";

export const es: Language = {
  code: "es",
  words: {
    articles: "el, la, los, las, un, una, mi, mis, tu, tus, este, esta",
    smallWords: "a, al, de, del, y, o, en, por, para, con, me, se, lo, es, que",
    fillers: `favor, gracias, ahora, hola, oye, quiero, quisiera, necesito, puedes, podrías, ir, ve, vamos,
      abre, abrir, ábreme, ver, llévame, muéstrame, muestra, mostrar, enséñame, dime, dónde, cuál, cómo,
      está, están, son, todos, todas, página, pantalla, sección, pestaña, menú`,
    particles: "",

    courtesies: `por favor, hola, oye, bueno, vale, pues, ahora, y, luego, también, sí, perdón, mejor,
      (me|) (puedes|podrías), puedo, quiero, quisiera, me gustaría, necesito`,
    closings: "por favor, gracias, ahora (mismo|), otra vez, también",
    commands: `abre, abrir, ábreme, llévame, muéstrame, muestra, mostrar, enséñame, (ve|ir|vamos) (a|al),
      (vuelve|volver|entra|entrar) (a|al|en)`,
    wishes:
      "quiero, quisiera, me gustaría, necesito, puedo, busco, ver, dime, dame, cambiar, editar",
    questions:
      "qué, cuál, cuáles, dónde, cuándo, cómo, cuánto, cuánta, cuántos, cuántas, por qué, hay",
    subjects: "yo, ella, ellos, nosotros, eso, esto, ayer, estoy, estuve, estaba, fui, he, hemos",
    auxiliaries: "es, son, está, están, era, fue, estaba, ha, han",
    selves: "yo, me, mi, mis, he, estoy",
    listeners: "tú, te, tus",
    asking: "por favor, puedes, podrías, necesito, cómo, dónde, por qué",
    pageVerbs:
      "busca, filtra, ordena, muestra, pulsa, elige, pon, cambia, escribe, marca, añade, envía",

    connectors: "y, luego, después, y (luego|después|también)",
    alternatives: "y, o",
    negations: "no, nunca, jamás, ni, sin, tampoco, excepto, en vez de, en lugar de",
    complaints: "no (me|se|) (ha|han|he|puedo|funciona|llega|llegó|encuentro|veo|sé)",
    refusals: `no (me|lo|la|) (abras|vayas|quiero|muestres|lleves|añadas|hagas|pongas|cambies),
      no (abrir|ir), no hace falta, nunca`,
    exclusions: "desde, excepto, fuera de, en vez de, en lugar de",
    retractions: "olvídalo, déjalo, da igual, no importa, mejor no, cancela eso, ahora no",
    corrections: "(quería|quise|quiero) decir, me refería a, digo, mejor dicho, no espera",
    hesitations: "no, espera, para, alto, cancela, no gracias",

    yes: "sí, confirmo, confirmar",
    casualYes: "claro, vale, de acuerdo, adelante, hazlo",
    no: "no, cancelar, cancela, ninguno, ninguna, olvídalo, déjalo, mejor no",
    on: "activado, activada, encendido",
    off: "desactivado, desactivada, apagado",

    one: "un, una, otro, otra",
    amounts: `todos, todas, ambos, unos, unas, algunos, algunas, varios, varias, pocos, pocas, muchos,
      muchas, par, media, medio, doble, docenas, veces`,
    last: "último, última",
    pointers: "ese, esa, eso, número, opción, es, más",
    valueLabels: "número, llamado, llamada",
    views: "lista, detalles, historial, estado, resumen, página",
  },
  numbers: {
    counting: `cero uno dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince
      dieciséis diecisiete dieciocho diecinueve`,
    tens: "veinte/veinti treinta cuarenta cincuenta sesenta setenta ochenta noventa",
    ordinals: `primero/primera/primer segundo/segunda tercero/tercera/tercer cuarto/cuarta quinto/quinta
      sexto/sexta séptimo/séptima octavo/octava noveno/novena décimo/décima`,
    scales: {
      docena: 12,
      cien: 100,
      ciento: 100,
      cientos: 100,
      cientas: 100,
      mil: 1e3,
      millón: 1e6,
    },
    others: { veintiún: 21, veintiuna: 21, quinientos: 500, setecientos: 700, novecientos: 900 },
    and: "y",
    minus: "menos",
    point: "coma",
  },
  controls,
  phrases: {
    go_back: ["(vuelve|volver|ve|ir|) atrás", "volver", "vuelve", "página anterior"],
    go_forward: ["(ve|ir|) adelante", "avanza"],
    scroll: [
      "(desplázate|desplazarse|desplazar|desplaza|ve) (hacia|) abajo {direction=down}",
      "(desplázate|desplazarse|desplazar|desplaza|ve) (hacia|) arriba {direction=up}",
      "(baja|bajar) (la página|) {direction=down}",
      "(sube|subir) (la página|) {direction=up}",
      "(desplázate|ve|ir|sube) (al|hasta el) principio {direction=top}",
      "(desplázate|ve|ir|baja) (al|hasta el) final {direction=bottom}",
    ],
    list_commands: ["qué puedo decir", "qué (puedes|puedo) hacer"],
    stop_listening: ["deja de escuchar", "detén la voz", "adiós"],
    fill_field: ["(pon|escribe) {value} en {field}", "cambia {field} a {value}", "marca {field}"],
    clear_field: ["(borra|vacía|desmarca) {field}"],
    submit_form: ["(envía|enviar|guarda|guardar) (el formulario|)"],
    switch_theme: [
      "(|activa el|activar el|pon el|cambia al|cambiar al) (modo|tema) oscuro {theme=dark}",
      "(|activa el|activar el|pon el|cambia al|cambiar al) (modo|tema) claro {theme=light}",
      "(desactiva|desactivar|quita|apaga) el (modo|tema) oscuro {theme=light}",
      "(desactiva|desactivar|quita|apaga) el (modo|tema) claro {theme=dark}",
      "(|usa el) tema del sistema {theme=system}",
      "(cambia|cambiar) el tema",
    ],
    sign_in: ["(iniciar|inicia) la sesión"],
    sign_out: ["(cerrar|cierra) la sesión"],
  },
};
