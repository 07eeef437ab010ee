import { wordsIn } from "../../text/words";
import type { Control } from "../../understanding/on-page/types";
import { DIALOG, isModal } from "../layers";
import { createNamer } from "./name";
import { closest } from "./scopes";
import { isSearchForm } from "./search";
import { formSentBy } from "./state";
import { textOf, textsOf } from "./text";

const plain = (text: string) => wordsIn(text).join(" ");
const anyOf = (phrases: string) => `(${phrases.trim().split(/,\s*/).join("|")})`;

// A page's language need not be the visitor's, so every list applies. Written without accents.
const DESTROYS = anyOf(`delete, remove, erase, destroy, discard, wipe, purge, drop, trash, revoke,
  reset, deactivate, disable, disconnect, terminate, uninstall, unsubscribe, unpublish, overwrite,
  block (user|account|contact|sender), suspend, downgrade, regenerate, restore defaults,
  make public, yes cancel, ban, leave, permanently, forget, empty, clear (all|everything|history|data|cart), cancel \\S+,
  (close|end) (my |your |the )?(account|subscription|workspace), (sign|log) ?out,
  eliminar?, borrar?, quitar, vaciar, descartar, revocar, restablecer, desactivar, anular,
  cancelar \\S+, darse de baja, cerrar (la |mi )?(sesion|cuenta),
  loschen, entfernen, verwerfen, leeren, widerrufen, zurucksetzen, deaktivieren, kundigen,
  stornieren, abmelden, supprimer, effacer, excluir, apagar, remover, rimuovi, verwijderen`);
const PAYS = anyOf(`pay, buy, purchase, check ?out, subscribe, upgrade, renew, donate, transfer,
  withdraw, refund, charge, top up, (order|book) now, send money, add funds,
  (place|confirm|complete|submit|make|send) (my |your |the |a )?(order|payment|booking|bid),
  pagar, comprar, donar, transferir, suscribirse, (realizar|confirmar|hacer|tramitar) (el )?(pedido|pago),
  (be)?zahlen, kaufen, bestellen, buchen, spenden, uberweisen, abonnieren, zur kasse,
  payer, acheter, commander, acquista, betalen`);
const CLOSES = anyOf(`close, dismiss, close dialog, cerrar, schliessen`);
const DECLINES = anyOf(
  `cancel, keep( \\S+)?, no, not now, back, cancelar, volver, abbrechen, nein, zuruck`,
);
/** These say nothing of what they do. The text around them does. */
const AGREES = anyOf(`yes, go ahead, ok, okay, confirm, continue, proceed, i understand, do it,
  si, aceptar, confirmar, continuar, ja, bestatigen, weiter, fortfahren`);
/** How a page warns of what it is about to do. */
const WARNS =
  anyOf(`are you sure, (cannot|can t|can not) be (undone|reversed|recovered), irreversible,
  will be (lost|deleted|removed|erased|charged), estas? segur[oa], no se puede deshacer,
  bist du sicher, sind sie sicher, wirklich, ruckgangig, unwiderruflich`);
/** What only changes how the page is shown, so that resetting it loses nothing. */
const VIEW = anyOf(`filters?, search, sort, sorting, selection, zoom, view, columns,
  filtros?, busqueda, seleccion, suche, sortierung, auswahl, ansicht`);
const RESETS = anyOf(`reset, clear, restablecer, limpiar, zurucksetzen`);
const REMOVES = anyOf(`remove, borrar, quitar, entfernen, loschen`);

const either = (verb: string, thing: string) =>
  `^${verb} (\\S+ )?${thing}$|^(alle )?${thing} ${verb}$`;
const RESETS_VIEW = new RegExp(`${either(RESETS, VIEW)}|${either(REMOVES, "(filters?|filtros?)")}`);
const WARNING = new RegExp(`(^| )${WARNS}( |$)`);
const GRAVE = new RegExp(`(^| )(${DESTROYS}|${PAYS})( |$)|^(order|book)$`);
const AGREEMENT = new RegExp(`^${AGREES}( |$)`);
const PRICE = /\p{Sc} ?\d|\d ?\p{Sc}/u;
const DELETES = `[data-method="delete" i], [data-turbo-method="delete" i], [hx-delete],
  [class*="trash" i], [data-icon*="trash" i], [data-testid^="Delete"]`;
const DRAWN_AS_DANGER = `[data-variant="destructive"], [data-variant="danger"], [class~="bg-destructive"],
  [class*="btn-danger"], [class*="colorError"]`;
const TAKES_INPUT = `input:not([type="hidden"], [type="checkbox"]), textarea, select, [role="grid"],
  [role="combobox"], [role="listbox"], [role="tablist"]`;

/** Yes, no, one more, and the cross in the corner. */
const MAX_ANSWERS = 4;
/** How far above its buttons a question in the page may be. */
const QUESTION_DEPTH = 4;

export const readsAsGrave = (name: string) =>
  GRAVE.test(plain(name)) && !RESETS_VIEW.test(plain(name));

export const isCloser = (name: string) => new RegExp(`^${CLOSES}$`).test(plain(name));

const isWayOut = (name: string) => isCloser(name) || new RegExp(`^${DECLINES}$`).test(plain(name));

export const wantsConfirming = (element: Element) =>
  closest(element, '[data-voice="confirm"]') !== null;

/** Dialogs that opened at the press of something grave, whatever they say themselves. */
export const graveDialogs = new WeakSet<Element>();

/** Whether using it asks first, even when the visitor named it. */
export function isRisky(element: HTMLElement, control: Control): boolean {
  const { kind, name, aliases = [], position } = control;
  if (kind === "heading") return false;
  if (wantsConfirming(element)) return true;
  if (["tab", "field", "search", "select", "slider", "cell"].includes(kind)) return false;
  if (element.matches(`${DELETES}, ${DRAWN_AS_DANGER}`) || sendsForm(element, name)) return true;
  if (RESETS_VIEW.test(plain(name))) return false;
  if (readsAsGrave(name)) return true;
  if (kind === "link") return isGraveAnswer(element, name);
  if (kind !== "button" && kind !== "menuitem") return false;

  // What a visitor sees of it may say more than its name.
  const looksGrave =
    [textOf(element), ...aliases].some(readsAsGrave) || element.querySelector(DELETES) !== null;
  // In a row, Cancel is about that order or booking.
  const cancelsRow = (kind === "menuitem" || !!position) && readsAsGrave(`${name} it`);
  if (looksGrave || cancelsRow || PRICE.test(name)) return true;
  return kind === "button" && isGraveAnswer(element, name);
}

function sendsForm(element: Element, name: string): boolean {
  const form = formSentBy(element);
  if (!form) return false;
  if (element.matches('[formaction], [formmethod="post" i]')) return true;
  const method = element.getAttribute("formmethod") ?? form.getAttribute("method");
  return !isSearchForm(form) && !(method === "dialog" && isWayOut(name));
}

const warns = (text: string) => readsAsGrave(text) || WARNING.test(plain(text));

/** Whether it answers a question that warns, or one that may be about anything. */
function isGraveAnswer(button: Element, name: string): boolean {
  if (isWayOut(name)) return false;
  // A small confirmation beside its button is often marked as a tooltip.
  const dialog = closest(button, `${DIALOG}, [role="tooltip"], [popover]`);
  const agrees = AGREEMENT.test(plain(name));
  if (!dialog) return agrees && boxesAround(button).flatMap(textsOf).some(warns);
  const texts = textsOf(dialog);
  const title = createNamer()(dialog) || (texts[0] ?? "");
  if (dialog.role === "alertdialog" || graveDialogs.has(dialog) || warns(title)) return true;
  if (texts.some((text) => WARNING.test(plain(text)))) return true;

  const own = (selector: string) =>
    [...dialog.querySelectorAll(selector)].filter((part) => !part.closest("[data-voice-status]"));
  if (own(TAKES_INPUT).length) return agrees && texts.some(warns);
  // With nothing to fill in and few buttons, it is there to be answered.
  const isQuestion = isModal(dialog) && own("button, a").length <= MAX_ANSWERS;
  return agrees || isQuestion || title.endsWith("?");
}

function boxesAround({ parentElement: box }: Element, depth = QUESTION_DEPTH): Element[] {
  return box && depth && !box.matches("main, body") ? [box, ...boxesAround(box, depth - 1)] : [];
}
