import { remembered } from "../remembered";
import { CANDIDATES, kindOf } from "./element/kind";
import { createNamer } from "./element/name";
import { rowOf, rowsApart, textsOf } from "./element/row";
import { isSearchBox } from "./element/search";
import { isSecret } from "./element/secret";
import { stateOf } from "./element/state";
import { isUsable } from "./element/usable";
import type { Found } from "./found";
import { isModal, openLayers } from "./layers";
import { numberMainList } from "./main-list";

const GROUP = 'fieldset, [role="group"], [role="radiogroup"]';
const MAIN = 'main, [role="main"]';

/** The controls that the voice may use now, in the page's order. */
export function readControls(): Found[] {
  const layers = openLayers();
  const isShutOut = layers.some(isModal);
  const main = document.querySelector(MAIN) ?? document.body;
  const nameOf = createNamer();
  const groupNameOf = remembered(nameOf);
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
    if (!isUsable(element, inLayer)) continue;

    const name = element.localName === "tr" ? (textsOf(element)[0] ?? "") : nameOf(element);
    if (kind === "field" || kind === "select") {
      const group = element.closest<HTMLElement>(GROUP);
      if (isSecret(element, `${group ? groupNameOf(group) : ""}, ${name}`)) continue;
    }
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
    const rows = twins.length > 1 ? rowsApart(elements) : elements.map(rowOf);
    twins.forEach((each, at) => {
      each.row = rows[at];
      each.hasTwins = twins.length > 1;
      each.control.context = each.row && contextOf(each.row);
    });
  }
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
