import type { ControlVerb } from "../../languages/on-page/types";
import { textsOf, wordsOf } from "../../text/words";
import type { Clause, Span } from "../clause";
import { bestOf, matchControls } from "./match";
import type { Order } from "./orders";
import { byNumber, byPlace, type Pointed } from "./point";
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

  function find(said: string[], controls: Control[]): Pointed[] {
    const named = bestOf(matchControls(said, controls, speech));
    const placed = named[0]?.fit === "whole" ? [] : byPlace(said, controls, all, speech);
    return placed.length ? placed : named;
  }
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
  }
  const offersOptions = verb === "choose" || verb === "press";
  const targets = find(words, [...all.filter(suits), ...(offersOptions ? optionsAmong(all) : [])]);
  if (!targets.length) return undefined;
  return targets[0] && "option" in targets[0].control
    ? chosen(targets)
    : { request: { action, text }, targets };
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
