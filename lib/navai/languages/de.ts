import { controls } from "./on-page/de";
import type { Language } from "./types";

export const de: Language = {
  code: "de",
  verbComesLast: true,
  words: {
    articles: `der, die, das, den, dem, ein, eine, einen, mein, meine, meinen, meinem, meiner, dein, deine,
      diese, dieser`,
    smallWords:
      "ich, mir, mich, du, es, ist, sind, zu, zum, zur, im, ins, von, für, mit, und, oder",
    fillers: `bitte, danke, jetzt, mal, doch, hallo, will, möchte, brauche, kannst, könntest, kann, geh, gehe, mach,
      gehen, öffne, öffnen, zeig, zeige, zeigen, anzeigen, bring, bringe, sehen, ansehen, wechsle, wo, was,
      wie, finde, nach, alle, seite, bereich, menü`,
    particles: "auf, an, in",

    courtesies: `bitte, hallo, also, jetzt, und, dann, ja, okay, (kannst|könntest|würdest) du (mir|),
      kann ich, ich (will|möchte|würde gern|würde gerne)`,
    closings:
      "bitte, danke, jetzt, noch einmal, öffnen, zeigen, anzeigen, sehen, ansehen, auf, aufmachen",
    commands: "öffne, zeig, zeige, geh, gehe, (bring|bringe) mich, (wechsle|zurück) (zu|zum|zur)",
    wishes: "ich (will|möchte|brauche|suche), kann ich, gib mir, sag mir, ändere, bearbeite",
    questions:
      "was, wo, wann, wie, warum, wieso, welche, welcher, welches, wer, ist, sind, habe, gibt es",
    subjects: "ich, wir, er, sie, es, man, gestern",
    auxiliaries: "ist, sind, war, waren, hat, haben, wurde, wird",
    selves: "ich, mir, mich, mein, meine, meinen",
    listeners: "du, dir, dein, deine",
    asking: "bitte, kannst du, brauche, was, wie, wo, wann, warum",
    pageVerbs:
      "such, suche, filtere, sortiere, zeig, zeige, klicke, drücke, wähle, setze, tippe, leg, lege, schließen, löschen, ändern, senden, entfernen, beenden",

    connectors: "und, dann, danach, und (dann|danach)",
    alternatives: "und, oder",
    negations: "nicht, nein, nie, niemals, kein, keine, keinen, ohne, außer, statt, anstatt",
    complaints: "(ist|hat|wurde|kann|funktioniert|geht|noch) nicht",
    refusals:
      "nicht, nie, niemals, kein, keine, keinen, ich (will|möchte) (nicht|kein|keine|keinen)",
    exclusions: "nicht, von, außer, raus aus, statt",
    retractions: "vergiss (es|das), egal, schon gut, (doch|lieber|jetzt) nicht, lass es",
    corrections: "ich (meine|meinte), nein warte, besser gesagt",
    hesitations: "nein, stopp, stop, halt, warte, abbrechen, nein danke",

    yes: "ja, bestätigen, ich bestätige",
    casualYes: "klar, gut, genau, gern, gerne, in ordnung, mach das",
    no: "nein, nee, abbrechen, stopp, lieber nicht, vergiss es, keins",
    on: "an, ein, aktiviert, einschalten, aktivieren",
    off: "aus, deaktiviert, ausschalten, deaktivieren",

    one: "ein, eine, einen, noch (ein|eine|einen)",
    amounts: "alle, beide, einige, mehrere, paar, viele, wenige, halbes, doppelt, zweimal, dreimal",
    last: "letzte, letzten, letzter, letztes",
    picks: `öffne, (zeig|zeige|gib) (mir|), mach, (geh|gehe|wechsle|bring mich|bringe mich|) (zu|zum|zur), nimm,
      (wähle|wähl), (klicke|klick|drücke|drück) (auf|), ich (nehme|wähle|brauche|glaube|denke), mal, doch,
      (es|das) ist`,
    pointers: "nummer, option, es ist, das ist, noch, weitere",
    valueLabels: "nummer, nr, namens",
    views: "liste, details, verlauf, status, übersicht, seite",
  },
  numbers: {
    counting: `null eins/ein zwei/zwo drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn
      fünfzehn sechzehn siebzehn achtzehn neunzehn`,
    tens: "zwanzig dreißig vierzig fünfzig sechzig siebzig achtzig neunzig",
    ordinals: "erste zweite dritte vierte fünfte sechste siebte achte neunte zehnte".replace(
      /\S+/g,
      "$&/$&n/$&r/$&s",
    ),
    scales: { dutzend: 12, hundert: 100, tausend: 1e3, million: 1e6, millionen: 1e6 },
    and: "und",
    minus: "minus",
    point: "komma",
    decimalSign: ",",
  },
  places: [
    "(der|die|das|den|dem|) (Option|Eintrag|Ergebnis|) (Nummer|Nr|) {number}",
    "(der|die|das|den|dem|) {ordinal} (Option|Möglichkeit|Eintrag|Ergebnis|davon|)",
  ],
  controls,
  phrases: {
    go_back: ["(geh|gehe|) zurück", "vorherige Seite"],
    go_forward: ["(geh|gehe|) vorwärts"],
    scroll: [
      "(scrolle|scroll|) (nach unten|runter) (|scrollen) {direction=down}",
      "(scrolle|scroll|) (nach oben|hoch) (|scrollen) {direction=up}",
      "(scrolle|scroll|geh|) (ganz nach oben|zum Anfang) {direction=top}",
      "(scrolle|scroll|geh|) (ganz nach unten|zum Ende) {direction=bottom}",
    ],
    list_commands: ["was kann ich sagen", "was kannst du"],
    stop_listening: ["hör auf zuzuhören", "nicht mehr zuhören", "tschüss"],
    fill_field: ["(setze|ändere) {field} auf {value}", "aktiviere {field}"],
    clear_field: ["(leere|deaktiviere) {field}"],
    submit_form: ["(Formular|) (absenden|abschicken|speichern)"],
    switch_theme: [
      "(dunkler Modus|Dunkelmodus|dunkles Design) (|an|einschalten|aktivieren) {theme=dark}",
      "(heller Modus|Hellmodus|helles Design) (|an|einschalten|aktivieren) {theme=light}",
      "(mach es|aktiviere den) (dunkel|dunklen Modus|Dunkelmodus) {theme=dark}",
      "(mach es|aktiviere den) (hell|hellen Modus|Hellmodus) {theme=light}",
      "(dunkler Modus|dunklen Modus|Dunkelmodus) (aus|ausschalten|deaktivieren) {theme=light}",
      "deaktiviere den (dunklen Modus|Dunkelmodus) {theme=light}",
      "(wechsle das Design|Design wechseln)",
    ],
    sign_in: ["anmelden", "einloggen", "(melde|meld) mich an"],
    sign_out: ["abmelden", "ausloggen", "(melde|meld) mich ab"],
  },
};
