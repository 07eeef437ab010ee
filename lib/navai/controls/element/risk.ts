import { fold } from "../pick";
import type { Control } from "../../understanding/on-page/types";
import { DIALOG } from "../layers";
import { createNamer } from "./name";
import { textsOf } from "./row";
import { isSearchForm } from "./search";
import { formSentBy } from "./state";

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
const CLOSES = anyOf(`close, dismiss, close dialog, cerrar, schließen, schliessen`);
const DECLINES = anyOf(`cancel, no, not now, back, cancelar, volver, abbrechen, nein, zuruck`);
/** These say nothing of what they do. The text around them does. */
const AGREES = anyOf(`yes, ok, okay, confirm, continue, proceed, i understand, do it,
  si, aceptar, confirmar, continuar, ja, bestatigen, weiter, fortfahren`);

const GRAVE = new RegExp(`(^| )(${DESTROYS}|${PAYS})( |$)|^(order|book)$`);
const AGREEMENT = new RegExp(`^${AGREES}( |$)`);
const PRICE = /\p{Sc} ?\d|\d ?\p{Sc}/u;
const DELETES = `[data-method="delete" i], [data-turbo-method="delete" i], [hx-delete],
  [class*="trash" i], [data-icon*="trash" i], [data-testid^="Delete"]`;

export const readsAsGrave = (name: string) => GRAVE.test(fold(name));

export const isCloser = (name: string) => new RegExp(`^${CLOSES}$`).test(fold(name));

const isWayOut = (name: string) => isCloser(name) || new RegExp(`^${DECLINES}$`).test(fold(name));

export const wantsConfirming = (element: Element) =>
  element.closest('[data-voice="confirm"]') !== null;

/** Whether using it asks first, even when the visitor named it. */
export function isRisky(element: HTMLElement, { kind, name, context = [] }: Control): boolean {
  if (kind === "heading") return false;
  if (wantsConfirming(element)) return true;
  if (["tab", "field", "search", "select"].includes(kind)) return false;
  if (readsAsGrave(name) || element.matches(DELETES) || sendsForm(element, name)) return true;
  if (kind !== "button" && kind !== "menuitem") return false;

  // What a visitor sees of it may say more than its name.
  const looksGrave =
    [element.innerText, element.title].some(readsAsGrave) ||
    element.querySelector(DELETES) !== null;
  if (looksGrave || PRICE.test(name)) return true;
  return kind === "button" && !isWayOut(name) && isGraveAnswer(element, name, context);
}

function sendsForm(element: Element, name: string): boolean {
  const form = formSentBy(element);
  if (!form) return false;
  if (element.matches('[formaction], [formmethod="post" i]')) return true;
  const method = element.getAttribute("formmethod") ?? form.getAttribute("method");
  return !isSearchForm(form) && !(method === "dialog" && isWayOut(name));
}

function isGraveAnswer(button: Element, name: string, row: string[]): boolean {
  const dialog = button.closest<HTMLElement>(DIALOG);
  const around = dialog ? textsOf(dialog) : row;
  if (AGREEMENT.test(fold(name)) && around.some(readsAsGrave)) return true;
  if (!dialog) return false;
  return dialog.role === "alertdialog" || readsAsGrave(createNamer()(dialog) || (around[0] ?? ""));
}
