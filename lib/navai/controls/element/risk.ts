import { fold } from "../pick";
import type { Control } from "../../understanding/on-page/types";
import { createNamer } from "./name";
import { isSearchForm } from "./search";

const anyOf = (phrases: string) => `(${phrases.trim().split(/,\s*/).join("|")})`;

// A page's language need not be the visitor's, so every list applies. Written without accents.
const DESTROYS = anyOf(`delete, remove, erase, destroy, discard, wipe, purge, drop, trash, revoke,
  reset, deactivate, disable, disconnect, terminate, uninstall, unsubscribe, unpublish, overwrite,
  ban, leave, permanently, forget, empty, clear (all|everything|history|data|cart), cancel \\S+,
  (close|end) (my |your |the )?(account|subscription), (sign|log) ?out,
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
const BACKS_OUT = anyOf(`close, cancel, dismiss, no, not now, back, close dialog,
  cerrar, cancelar, volver, schließen, schliessen, abbrechen, nein, zuruck`);

const GRAVE = new RegExp(`(^| )(${DESTROYS}|${PAYS})( |$)`);
const WAY_OUT = new RegExp(`^${BACKS_OUT}$`);

export const readsAsGrave = (name: string) => GRAVE.test(fold(name));

export const isWayOut = (name: string) => WAY_OUT.test(fold(name));

export const wantsConfirming = (element: Element) =>
  element.closest('[data-voice="confirm"]') !== null;

/** Whether using it asks first, even when the visitor named it. */
export function isRisky(element: HTMLElement, { kind, name }: Control): boolean {
  if (kind === "heading") return false;
  if (wantsConfirming(element)) return true;
  if (["tab", "field", "search", "select"].includes(kind) || isWayOut(name)) return false;
  return readsAsGrave(name) || sendsForm(element) || (kind === "button" && isGraveAnswer(element));
}

function sendsForm(element: Element): boolean {
  if (!(element instanceof HTMLButtonElement || element instanceof HTMLInputElement)) return false;
  const { form, type } = element;
  return form !== null && /^(submit|image|reset)$/.test(type) && !isSearchForm(form);
}

/** "Yes" or "Continue" says nothing of what it does. The dialog around it does. */
function isGraveAnswer(button: Element): boolean {
  const dialog = button.closest<HTMLElement>('dialog, [role="dialog"], [role="alertdialog"]');
  if (!dialog) return false;
  const title = createNamer()(dialog) || dialog.querySelector("h1, h2, h3, p")?.textContent;
  return dialog.role === "alertdialog" || readsAsGrave(title ?? "");
}
