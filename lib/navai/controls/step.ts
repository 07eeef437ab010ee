import { UserFacingError } from "../functions/errors";
import type { TurnContext } from "../functions/types";
import { enter } from "./actions/enter";
import { press } from "./actions/press";
import { search } from "./actions/search";
import { type } from "./actions/type";
import { cameTrue } from "./actions/wait";
import { isExpanded, isOn, optionsOf } from "./element/state";
import { pick } from "./pick";
import type { Found } from "./found";
import type { ControlReplies } from "../languages/on-page/types";
import { readNumber } from "../understanding/numbers";
import type { Effect } from "../understanding/on-page/named";
import type { ControlRequest } from "../understanding/on-page/types";

/** One thing to do to one control. */
export type Step = Effect & {
  /** What the card asks, if it has to. */
  question: string;
  /** It only shows something, so the visitor need not have named it. */
  onlyLooks?: boolean;
  /** Gives the reply. */
  run(turn: TurnContext): Promise<string> | string;
};

const MAX_OPTIONS_TOLD = 12;

/** "Delete (Apollo)" */
export function labelOf({ control, hasTwins }: Found, say: ControlReplies): string {
  const { name, context, position } = control;
  const title = context?.[0];
  const needsRow = title && (position || hasTwins) && !name.includes(title);
  return `${name || say.unnamed}${needsRow ? ` (${title})` : ""}`;
}

/** "fifty" picks the option "50". */
export function pickOption<Item extends { label: string }>(
  said: string,
  items: Item[],
  select: string,
) {
  const number = readNumber(said);
  return items.find(({ label }) => label === number) ?? pick(said, items, select);
}

/** What the request means for this kind of control. Throws if it means nothing. */
export function stepFor(found: Found, request: ControlRequest, say: ControlReplies): Step {
  const { element, control } = found;
  const { action, text = "" } = request;
  const label = labelOf(found, say);
  const question = say.askPress(label);
  const takesText = control.kind === "field" || control.kind === "search";

  /** Presses only if the state differs, and checks that the page followed. */
  const bring = (state: typeof isOn, wanted: boolean, reply: string): Step => ({
    question,
    onlyLooks: state(element) === wanted || control.kind === "tab" || control.kind === "select",
    async run() {
      if (state(element) !== wanted) await press(element);
      const followed = await cameTrue(() => state(element) === wanted || !element.isConnected);
      if (!followed) throw new UserFacingError(say.unchanged);
      return reply;
    },
  });
  const switchTo = (on: boolean) => ({ ...bring(isOn, on, say.switched(label, on)), turns: on });
  const expandTo = (open: boolean) =>
    bring(isExpanded, open, say[open ? "opened" : "closed"](label));

  function plainUse(): Step {
    const look = (run: Step["run"]) => ({ question, onlyLooks: true, run });
    if (control.kind === "heading") return look(() => say.scrolledTo(scrollTo(found)));
    if (takesText) return look(() => say.inField(focus(found)));
    if (control.options) {
      return look(() =>
        say.offers(focus(found), control.options?.slice(0, MAX_OPTIONS_TOLD) ?? []),
      );
    }
    if (control.kind === "checkbox" || control.kind === "switch") {
      return switchTo(action === "choose" || !control.on);
    }
    if (control.kind === "link")
      return { question, run: (turn) => follow(element, label, say, turn) };
    const isChoice = ["tab", "radio", "option", "menuitem"].includes(control.kind);
    const reply = control.kind === "select" ? say.opened : isChoice ? say.chose : say.pressed;
    return {
      question,
      onlyLooks: control.kind === "tab" || control.kind === "select",
      run: () => press(element).then(() => reply(label)),
    };
  }

  if (action === "search" && control.kind === "search") {
    const run = () => search(element, label, text).then(() => say.searched(text));
    return { question: say.askType(label, text), onlyLooks: true, enters: text, run };
  }
  if (action === "type" && takesText) {
    const run = () => say.typed(label, type(element, label, text));
    return { question: say.askType(label, text), enters: text, run };
  }
  if (action === "choose" && text && element instanceof HTMLSelectElement) {
    const option = pickOption(text, optionsOf(element), label);
    const run = () => {
      enter(element, option.value);
      return say.chose(option.label);
    };
    return { question: say.askChoose(label, option.label), enters: option.label, run };
  }
  if (action === "turn_on" && control.on !== undefined) return switchTo(true);
  // A radio button or a tab goes off only when another is chosen.
  const canGoOff = control.on !== undefined && control.kind !== "radio" && control.kind !== "tab";
  if (action === "turn_off" && canGoOff) return switchTo(false);
  if ((action === "open" || action === "close") && control.expanded !== undefined && !takesText) {
    return expandTo(action === "open");
  }
  if (action === "press" || action === "open" || action === "choose") return plainUse();
  throw new UserFacingError(say.cannot(label));
}

function focus({ element, control }: Found): string {
  element.focus({ preventScroll: true });
  return control.name;
}

function scrollTo({ element, control }: Found): string {
  element.scrollIntoView({ block: "start" });
  return control.name;
}

/** Waits for the next page, since what is said next may need its controls. */
async function follow(link: HTMLElement, label: string, say: ControlReplies, turn: TurnContext) {
  const opensTab = link.matches('[target="_blank"]');
  if (opensTab && navigator.userActivation?.isActive === false) {
    throw new UserFacingError(say.needsClick(label));
  }
  const staysOnSite = link instanceof HTMLAnchorElement && link.origin === location.origin;
  const leadsOn = staysOnSite && link.pathname !== location.pathname && !link.download && !opensTab;
  const go = () => press(link);
  await (leadsOn ? turn.openPage({ go }) : go());
  return say.opened(label);
}
