import type { ControlVerb } from "../../languages/on-page/types";
import { fold, textsOf, wordsOf } from "../../text/words";
import type { Clause, Span } from "../clause";
import { createFinder, isSure } from "./find";
import type { Order } from "./orders";
import { byNumber, type Pointed } from "./point";
import type { Control, ControlAction, ControlRequest, PageControls } from "./types";

/** What an order comes to on this page. Without `targets` it names no control. */
export type Wish = { request: ControlRequest; targets?: Pointed[] };

const takesText = ({ kind }: Control) => kind === "field" || kind === "search";
const isSwitch = ({ on, kind }: Control) => on !== undefined && kind !== "tab";
const isPressable = ({ kind }: Control) => kind !== "heading";
const leadsSomewhere = ({ kind, expanded, on }: Control) =>
  ["link", "tab", "heading"].includes(kind) ||
  expanded !== undefined ||
  (kind === "button" && on !== undefined);

/** What each verb does, and to which controls. */
const VERBS: Record<ControlVerb, [ControlAction, suits?: (control: Control) => boolean]> = {
  press: ["press", isPressable],
  choose: ["choose", isPressable],
  open: [
    "open",
    (control) => leadsSomewhere(control) || /^(button|menuitem|select|option)$/.test(control.kind),
  ],
  go_to: ["open", (control) => leadsSomewhere(control) || takesText(control)],
  scroll_to: ["press", ({ kind }) => kind === "heading"],
  turn_on: ["turn_on", isSwitch],
  turn_off: ["turn_off", isSwitch],
  toggle: ["press", isSwitch],
  close: ["close", ({ expanded }) => expanded !== undefined],
  type: ["type", takesText],
  set: ["type", takesText],
  clear: ["type", takesText],
  search: ["search", ({ kind }) => kind === "search"],
  show_numbers: ["show_numbers"],
  hide_numbers: ["hide_numbers"],
};

/** What a verb uses in a row that is named only by its text. */
const USED_IN_ROW: Partial<Record<ControlVerb, Control["kind"]>> = {
  open: "link",
  turn_on: "checkbox",
  turn_off: "checkbox",
};

/** A native select's options, each as a control in the select's "row". */
type Option = Control & { option?: string };
const optionsAmong = (controls: Control[]) =>
  controls.flatMap((select) =>
    (select.options ?? []).map((option): Option => {
      const context = [select.name, ...(select.context ?? [])];
      return { ...select, kind: "option", name: option, option, context };
    }),
  );

/** As it was written, without quotation marks or the full stop that a recogniser adds. */
function textIn({ text, tokens }: Clause, { from, to }: Span, spoken: boolean): string {
  const before = text.slice(tokens[from - 1]?.end ?? 0, tokens[from]?.start);
  const after = text.slice(tokens[to - 1]?.end);
  const opening = /[^\s"“«„']*$/.exec(before)?.[0].replace(/^[,:]/, "");
  const closing = spoken ? "" : /^[^\s"”»“',]*/.exec(after)?.[0];
  return `${opening}${text.slice(tokens[from]?.start, tokens[to - 1]?.end)}${closing}`;
}

export function wishOf(
  order: Order,
  clause: Clause,
  page: PageControls,
  spoken: boolean,
): Wish | undefined {
  const { verb = "press", speech } = order;
  const [action, suits = () => false] = VERBS[verb];
  const text = order.text && textIn(clause, order.text, spoken);
  if (!order.control) return unnamedWish({ action, text }, order, page);

  const words = clause.words.slice(order.control.from, order.control.to);
  const all = page.read();
  const numbered = byNumber(words, all, speech, !!page.asked);
  if (numbered.length) {
    const isAnswer = verb === "press" || verb === "choose" || verb === "open";
    return { request: (isAnswer && page.asked) || { action, text }, targets: numbered };
  }

  const { find, withVerb, inRow } = createFinder(all, speech);
  function chosen(targets: Pointed[]): Wish {
    const { option } = (targets[0]?.control ?? {}) as Partial<Option>;
    return { request: option ? { action: "choose", text: option } : { action: "choose" }, targets };
  }

  if (verb === "set" && text) {
    const choices = [...all.filter(({ kind }) => kind === "radio"), ...optionsAmong(all)];
    const [ofChoice, ofList] = [
      find([...textsOf(wordsOf(text)), ...words], choices),
      find(
        words,
        all.filter(({ kind }) => kind === "select"),
      ),
    ];
    if (ofChoice[0]?.fit === "whole") return chosen(ofChoice);
    if (ofList.length) return { request: { action: "choose", text }, targets: ofList };
    const turn = (["on", "off"] as const).find((state) => speech.lexicon[state].has(fold(text)));
    const switches = turn ? find(words, all.filter(isSwitch)) : [];
    if (turn && switches.length) return { request: { action: `turn_${turn}` }, targets: switches };
  }
  const offersOptions = verb === "choose" || verb === "press";
  const named = find(words, [...all.filter(suits), ...(offersOptions ? optionsAmong(all) : [])]);
  if (text && fillsAnother(text, named, all, clause)) return undefined;

  // A row's link is what "open the second one" means, but not "select the second one".
  const isSettled =
    isSure(named) && (!named[0]?.by || (named[0].control.kind === "link" && verb !== "choose"));
  const mayHoldVerb = order.verb && !isSettled && (!text || verb === "search");
  const own = mayHoldVerb ? withVerb(clause.words.slice(order.from, order.control.to)) : [];
  if (own[0] && isSure(own)) {
    const { control } = own[0];
    // "Disable animations" is a box to check, and "Close ticket" a button to press.
    const keepsAction = verb === "search" || (control.expanded !== undefined && suits(control));
    return { request: keepsAction ? { action, text } : { action: "choose" }, targets: own };
  }

  const rowKind = order.verb && USED_IN_ROW[order.verb];
  const targets = named.length || !rowKind ? named : inRow(words, rowKind);
  if (!targets.length) return undefined;
  return targets[0] && "option" in targets[0].control
    ? chosen(targets)
    : { request: { action, text }, targets };
}

/** "set first name to Ada and last name to King" must not make all of that the first name. */
function fillsAnother(text: string, [target]: Pointed[], all: Control[], { lexicon }: Clause) {
  const words = textsOf(wordsOf(text));
  const isNamed = ({ name }: Control) =>
    ` ${words.join(" ")} `.includes(` ${textsOf(wordsOf(name)).join(" ")} `);
  const others = all.filter((each) => each.kind === "field" && each.id !== target?.control.id);
  return (
    target?.control.kind === "field" && words.some(lexicon.connectors.has) && others.some(isNamed)
  );
}

/** "close this", "search for lamps" and "type hello" mean the one control that they can. */
function unnamedWish(
  request: ControlRequest,
  { verb }: Order,
  page: PageControls,
): Wish | undefined {
  const has = (test: (control: Control) => unknown) => page.read().filter(test);
  const withOnly = ([only, another]: Control[]) =>
    only && !another ? { request: { ...request, control: only.id } } : undefined;

  if (verb === "search")
    return has(({ kind }) => kind === "search").length ? { request } : undefined;
  if (verb === "type") {
    const inFront = (control: Control) => control.place === "front" && takesText(control);
    return withOnly(has(({ focused }) => focused)) ?? withOnly(has(inFront));
  }
  if (verb === "close" && !has(({ place }) => place === "front").length) {
    return withOnly(has(({ expanded, place }) => expanded && place === "main")) ?? { request };
  }
  return { request };
}
