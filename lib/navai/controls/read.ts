import { remembered } from "../remembered";
import { createGroupNamer } from "./element/groups";
import { CANDIDATES, kindOf } from "./element/kind";
import { MAIN } from "./element/main";
import { createNamer } from "./element/name";
import { rowOf, rowsApart, textsOf } from "./element/row";
import { isSearchBox } from "./element/search";
import { isSecret } from "./element/secret";
import { stateOf } from "./element/state";
import { isUsable } from "./element/usable";
import { createClipTest } from "./element/visible";
import type { Found } from "./found";
import { isModal, openLayers } from "./layers";
import { numberMainList } from "./main-list";

/** The controls that the voice may use now, in the page's order. */
export function readControls(): Found[] {
  const layers = openLayers();
  const isShutOut = layers.some(isModal);
  const main = document.querySelector(MAIN) ?? document.body;
  const nameOf = createNamer();
  const groupsAround = createGroupNamer(nameOf);
  const isClipped = createClipTest();
  const found: Found[] = [];

  for (const element of document.querySelectorAll<HTMLElement>(CANDIDATES)) {
    const inLayer = layers.some((layer) => layer.contains(element));
    if (isShutOut && !inLayer) continue;
    let kind = kindOf(element);
    if (!kind) {
      // Noted while it is still a password, in case it is revealed later.
      if (element instanceof HTMLInputElement) isSecret(element, "");
      continue;
    }
    if (!isUsable(element, inLayer, isClipped)) continue;

    const name = element.localName === "tr" ? (textsOf(element)[0] ?? "") : nameOf(element);
    const holdsValue = kind === "field" || kind === "select";
    if (holdsValue && isSecret(element, [...groupsAround(element), name].join(", "))) continue;
    if (kind === "field" && isSearchBox(element, name)) kind = "search";
    const place = inLayer ? "front" : main.contains(element) ? "main" : "around";
    found.push({ element, control: { id: "", kind, name, place, ...stateOf(element) } });
  }

  findRows(found);
  numberMainList(found, layers.at(-1));
  for (const each of found) each.control.id = identify(each);
  return found;
}

function findRows(found: Found[]) {
  const byName = new Map<string, Found[]>();
  for (const each of found) {
    const { kind, name } = each.control;
    if (kind === "heading") continue;
    const twins = byName.get(`${kind} ${name}`);
    if (twins) twins.push(each);
    else byName.set(`${kind} ${name}`, [each]);
  }
  const contextOf = remembered(textsOf);
  for (const twins of byName.values()) {
    const elements = twins.map(({ element }) => element);
    const rows =
      twins.length > 1
        ? rowsApart(elements)
        : elements.map((each) => rowOf(openerOf(each) ?? each));
    twins.forEach((each, at) => {
      each.row = rows[at];
      each.hasTwins = twins.length > 1;
      each.control.context = each.row && contextOf(each.row);
    });
  }
}

/** A row's menu is drawn elsewhere in the page, but its items are about that row. */
function openerOf(element: Element): Element | null {
  const id = element.closest('[role="menu"]')?.id;
  return id ? document.querySelector(`[aria-controls~="${CSS.escape(id)}"]`) : null;
}

const identities = new WeakMap<Element, { id: string; meaning: string }>();
let issued = 0;

/** React reuses an element for another row, so an id stands for what the element means too. */
function identify({ element, control: { kind, name, context = [] } }: Found): string {
  const meaning = [kind, name, context[0], context[1], element.getAttribute("href")].join("\n");
  const known = identities.get(element);
  if (known?.meaning === meaning) return known.id;
  const id = `c${++issued}`;
  identities.set(element, { id, meaning });
  return id;
}
