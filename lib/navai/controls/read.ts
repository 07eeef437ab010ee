import { referredBy } from "../reading/tree";
import { remembered } from "../remembered";
import { createGroupNamer } from "./element/groups";
import { CANDIDATES, kindOf } from "./element/kind";
import { MAIN } from "./element/main";
import { rowOf, rowsApart } from "./element/row";
import { closest, holds, isTag, queryAll } from "./element/scopes";
import { isSearchBox } from "./element/search";
import { isSecret } from "./element/secret";
import { stateOf } from "./element/state";
import { textsOf } from "./element/text";
import { isUsable } from "./element/usable";
import { createClipTest } from "./element/visible";
import { createWording } from "./element/wording";
import type { Found } from "./found";
import { isModal, openLayers } from "./layers";
import { numberMainList } from "./main-list";

/** An app's own bar, which may lie inside its `main`. */
const TOP_BAR = "header:not(:has(h1, h2, h3), article *, section *)";

/** The controls that the voice may use now, in the page's order. */
export function readControls(scope: ParentNode = document): Found[] {
  const layers = openLayers();
  const isShutOut = layers.some(isModal);
  const content = document.querySelector(MAIN) ? MAIN : "body";
  const { nameOf, wordingOf } = createWording();
  const groupsAround = createGroupNamer(nameOf);
  const isClipped = createClipTest();
  const found: Found[] = [];

  for (const element of queryAll(CANDIDATES, scope)) {
    const inLayer = layers.some((layer) => holds(layer, element));
    if (isShutOut && !inLayer) continue;
    let kind = kindOf(element);
    if (!kind) {
      // Noted while it is still a password, in case it is revealed later.
      if (isTag(element, "input")) isSecret(element, "");
      continue;
    }
    if (!isUsable(element, inLayer, isClipped)) continue;

    const { name, aliases } = wordingOf(element, kind);
    const groups = groupsAround(element);
    const holdsValue = kind === "field" || kind === "select";
    if (holdsValue && isSecret(element, [...groups, name, ...(aliases ?? [])].join(", "))) continue;
    if (kind === "field" && isSearchBox(element, [name, ...(aliases ?? [])])) kind = "search";
    const isContent = closest(element, content) && !element.closest(TOP_BAR);
    const place = inLayer ? "front" : isContent ? "main" : "around";
    const group = groups.findLast((each) => each !== name);
    const state = stateOf(element, kind);
    found.push({ element, control: { id: "", kind, name, aliases, group, place, ...state } });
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
    if (kind === "heading" || each.control.column) continue;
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
      each.isAboutRow = !!each.row?.matches("tbody tr") && !each.row.contains(each.element);
      each.control.context = each.row && contextOf(each.row);
    });
  }
  // In a grid, a row's own words may all be on buttons.
  for (const { control, row, hasTwins } of found) {
    const texts = control.kind === "button" && !hasTwins && row?.matches("tr") && contextOf(row);
    if (texts && !texts.includes(control.name)) texts.push(control.name);
  }
}

/** A row's menu is drawn elsewhere in the page, but its items are about that row. */
function openerOf(element: Element): Element | null {
  const menu = element.closest('[role="menu"]');
  const opener = menu?.id && document.querySelector(`[aria-controls~="${CSS.escape(menu.id)}"]`);
  return opener || (menu && referredBy(menu, "aria-labelledby")[0]) || null;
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
