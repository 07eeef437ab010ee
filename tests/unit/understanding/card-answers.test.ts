import { describe, expect, test } from "vitest";
import { readCorrection } from "@/lib/navai/understanding/card/correction";
import { readVerdict } from "@/lib/navai/understanding/verdict";

// The wordings are model-written and model-labelled.

type Outcome = "yes" | "casual" | "no" | "corrects" | "waits";
/** For each question, the spoken answers of each outcome, with "|" between them. */
type Table = Record<string, Partial<Record<Outcome, string>>>;

const ENGLISH: Table = {
  "Save your profile?": {
    yes: `Yes, save it | Yes, that's right | Uh, yes | Yes please, save my profile, thanks | Yeah, save it
      | Okay, go ahead and save it | Save it, yes | Yes, no problem | Um, yes, that is correct
      | Yes, please do it | Well, yes`,
    casual: "Yeah | That's right | Okay, go ahead | Sounds good",
    no: `No, wait | Wait, no | No thanks | No, don't save it | Don't save it | Yes, no, wait | Not yet
      | Yes, don't save it | Yes, cancel it`,
    corrects: `Yes, but change my name first | Yes, send it | Yes, and | Yes, save it as a draft
      | Yes, save it and sign out | Yes, if it is free | Yeah, but not the address | Yes, again | Yes, I mean`,
    waits: `Yes? | Save it | Yes, save it? | No, yes | Thanks | Did you feed the cat? | No problem
      | Yeah, she left at noon | Don't forget the milk. | No one came. | Wait for me in the car.`,
  },
  "Submit the profile form?": { yes: "Yes, save it | Yes, submit the form | Yes, send my profile" },
  "Cancel order 2 (1 × Desk lamp)?": {
    yes: "Yes, cancel order 2 | Yes, cancel it | Yes, cancel order two | Yes, cancel the order",
    no: "Cancel | Cancel it | No, cancel it | No, don't cancel it | No, keep it",
    corrects: `Yes, cancel order 3 | Yes, order it | Yes, cancel all orders | Cancel order 3 | Order 3
      | Yes, cancel the orders | Yes, place the order | Yes, cancel order 2 and 3`,
  },
  "Order 2 × Desk lamp for $98?": {
    yes: "Yes, place the order | Yes, order them | Yes, order two desk lamps | Yes, buy the lamps",
    corrects: `Yes, order a lamp | Yes, order one | Yes, order the desk | Yes, order 98 | Three lamps
      | Yes, and add a mug | No, make it three | no three | Actually, one | I meant mugs
      | Yes, order two desks | Yes, order 2 more`,
    waits: "The lamp in the hall is broken | I have three meetings",
  },
  "Order 1 × Desk lamp, 1 × Mug for $61?": {
    yes: "Yes, order it",
    corrects: "Yes, order the lamp | Yes, order the mug | Yes, order 1 desk lamp",
  },
  "Book a flight to Madrid?": {
    yes: "Yes, book the flight | Yes, book it to Madrid",
    corrects: `Make that Barcelona | Change it to Rome | To Barcelona | Barcelona instead
      | Book a flight to Rome | Yes, book it to | Yes, book a flight from Madrid`,
    waits: "My sister lives in Barcelona",
  },
  "Remove Ana from the team?": { yes: "Yes, remove Ana", corrects: "Yes, remove the team" },
  "Delete all your drafts?": { yes: "Yes, delete them all", corrects: "Yes, delete the draft" },
  "Delete everything except drafts?": {
    corrects: "Yes, delete the drafts | Yes, delete everything",
  },
  "Book a table for 4?": {
    yes: "Yes, a table for four | Yes, for four | Yes, reserve it | Yes, everything is correct",
    no: "Yes, that's wrong",
    corrects: "Yes, for five | Yes, for | Yes, the | For two | Yes, book two tables | No, it's six",
  },
  "Turn off alerts?": { yes: "Yes, turn them off", corrects: "Yes, turn them on" },
  "This page has unsaved changes. Leave it anyway?": {
    yes: "Yes, leave | Yes, leave it anyway",
    corrects: "Yes, save it",
  },
  "Are you sure you want to archive it?": { yes: "Yes, archive it | Yes, I'm sure" },
  "Press Pay?": { yes: "Yes, press it | Yes, pay" },
};

const SPANISH: Table = {
  "¿Guardar tu perfil?": {
    yes: `Sí, por favor | Sí, guárdalo | Eh, sí | Sí, eso es | Sí, todo correcto | Claro que sí | Vale, guarda mi perfil
      | Sí, quiero guardarlo, gracias`,
    casual: "Vale | Por supuesto",
    no: "No, espera | No, gracias | No, no lo guardes | Todavía no | Claro que no",
    corrects: "Sí, pero cambia el nombre | Sí, bórralo | Sí, y abre el carrito",
    waits: "¿Sí? | Guárdalo | No sé dónde está. | Mañana llueve",
  },
  "¿Cancelar el pedido 2?": {
    yes: "Sí, cancélalo | Sí, cancela el pedido dos",
    no: "Cancela | Cancélalo | No lo canceles",
    corrects: "Sí, cancela el pedido 3 | No, el tres | Mejor el 3 | Quise decir el tres",
  },
  "Cancel order 2 (1 × Desk lamp)?": { yes: "Sí, cancélalo", corrects: "Sí, pídelo" },
};

const GERMAN: Table = {
  "Profil speichern?": {
    yes: `Ja, bitte | Ja, speichern | Äh, ja | Ja, das stimmt | Ja, genau so | Ja, speicher es | Okay, Profil speichern
      | Ja, bitte speichern, danke`,
    casual: "Genau | Passt",
    no: "Nein, warte | Nein danke | Nein, nicht speichern | Speicher es nicht | Ja, nicht speichern",
    corrects: "Ja, aber erst morgen | Ja, löschen | Ja, und dann abmelden",
    waits: "Ja? | Speichern | Der Bus kommt gleich",
  },
  "Bestellung 2 stornieren?": {
    yes: "Ja, stornieren | Ja, storniere die Bestellung | Ja, Bestellung zwei stornieren",
    corrects: "Ja, Bestellung 3 stornieren | Ja, bestellen | Lieber die drei | Ich meinte drei",
  },
  "Submit the profile form?": { yes: "Ja, speichern | Ja, schick es ab" },
};

const rowsOf = (table: Table) =>
  Object.entries(table).flatMap(([question, outcomes]) =>
    Object.entries(outcomes).flatMap(([outcome, answers]) =>
      answers.split("|").map((answer) => [question, answer.trim(), outcome]),
    ),
  );

const outcomeOf = (answer: string, question: string) =>
  readVerdict(answer, question) ?? (readCorrection(answer, question, true) ? "corrects" : "waits");

describe.each(Object.entries({ ENGLISH, SPANISH, GERMAN }))("%s", (_, table) => {
  test.each(rowsOf(table))("%s %j: %s", (question, answer, outcome) => {
    expect(outcomeOf(answer, question)).toBe(outcome);
  });
});

test.each(["wait", "not yet", "that's right", "Yes, save it"])(
  "with no card, %j is no verdict",
  (text) => expect(readVerdict(text)).toBeUndefined(),
);

test.each([
  ["No, make it three", "three"],
  ["Yes, but only one", "one"],
  ["No, don't open the cart", "don't open the cart"],
  ["no dark mode", "no dark mode"],
])("the request in %j is %j", (text, request) => {
  expect(readCorrection(text, "Order 2 × Mug?")?.request).toBe(request);
});

test.each([
  ["Cancel the subscription?", "Continue my subscription."],
  ["Cancel order 2 (1 × Desk lamp)?", "Confirm my order"],
  ["Cancel order 2 (1 × Desk lamp)?", "Yes, go ahead with the order"],
  ["Order 2 × Desk lamp for $98?", "Correct the order"],
  ["Save the address?", "Please correct the address"],
  ["Delete the draft?", "Yes, continue, please, the draft"],
  ["¿Cancelar el pedido?", "Confirmo el pedido"],
  ["Die Bestellung stornieren?", "Ja, die Bestellung bestätigen"],
])("beside %j, a yes that is another verb approves nothing: %j", (question, words) => {
  expect(readVerdict(words, question)).toBeUndefined();
});
