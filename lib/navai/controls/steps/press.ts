import { UserFacingError } from "../../functions/errors";
import type { TurnContext } from "../../functions/types";
import { wordsIn } from "../../text/words";
import { takesText } from "../../understanding/on-page/roles";
import { speeches } from "../../understanding/on-page/speech";
import { expand } from "../actions/expand";
import { press } from "../actions/press";
import { afterRender, waitFor } from "../actions/wait";
import { isRendered } from "../element/rendered";
import { isTag } from "../element/scopes";
import { formSentBy, isExpanded, isInSuggestions, isOn } from "../element/state";
import { boxOf, isInSight } from "../element/visible";
import type { Found } from "../found";
import { complaintsIn } from "./complaint";
import { labelOf, namesOf } from "./label";
import type { Step, Voice } from "./types";

/** A mixed checkbox goes round three states. */
const MAX_PRESSES = 3;
const STATE_MS = 300;

/** "Open menu" is the menu, to whoever opens it. */
function shownPartOf(found: Found, { say }: Voice): string {
  const { name } = found.control;
  const [verb, next] = wordsIn(name);
  const isVerb = speeches().some(
    ({ lexicon, names }) => lexicon.commands.has(verb) || names.get("toggle")?.has(verb),
  );
  return labelOf(found, say, isVerb && next ? name.replace(/^\S+ /, "") : name);
}

export function expanding(found: Found, open: boolean, voice: Voice): Step {
  const { element, control } = found;
  const { say } = voice;
  return {
    question: say.askPress(labelOf(found, say)),
    onlyLooks: control.expanded === open || !!control.opens || control.kind === "option",
    async run() {
      const followed = await expand(element, open);
      if (!element.isConnected) return say.pressed(labelOf(found, say));
      if (!followed) throw new UserFacingError(say.unchanged);
      return say[open ? "opened" : "closed"](shownPartOf(found, voice));
    },
  };
}

/** Presses until it is so. Where the page does not tell its state, once, and says only that. */
export function switching(found: Found, on: boolean, { say }: Voice): Step {
  const { element, control } = found;
  const label = labelOf(found, say);
  const isChoice =
    ["radio", "tab"].includes(control.kind) || (control.kind === "option" && !isToggled(element));
  return {
    question: isChoice ? say.askPress(label) : say.askSwitch(label, on),
    onlyLooks: control.on === on || control.kind === "tab",
    turns: on,
    async run() {
      const first = isOn(element);
      for (let presses = 0; presses < MAX_PRESSES && isOn(element) !== on; presses++) {
        const before = isOn(element);
        await press(element);
        if (before === undefined) return say.pressed(label);
        const followed = await waitFor(() => isOn(element) !== before || !isRendered(element));
        // It went with its menu, which may not have cared to mark it first.
        if (!isRendered(element) && isOn(element) !== on) return say.pressed(label);
        if (!followed) break;
        await afterRender();
      }
      const now = isOn(element) ?? on;
      if (now === on) return isChoice && on ? say.chose(label) : say.switched(label, on);
      throw new UserFacingError(now === first ? say.unchanged : say.switched(label, now));
    },
  };
}

/** An option that a second press takes back. */
const isToggled = (option: Element) =>
  option.closest('[aria-multiselectable="true"]') !== null ||
  (isInSuggestions(option) && isOn(option) !== undefined);

/** A control's plain use. With `keepsOn`, what is on already stays so. */
export function pressing(found: Found, keepsOn: boolean, voice: Voice): Step {
  const { element, control } = found;
  const { kind, on, options, expanded, opens } = control;
  const { say } = voice;
  const label = labelOf(found, say);
  const question = say.askPress(label);
  const look = (reply: string, act: () => void = () => element.focus({ preventScroll: true })) => ({
    question,
    onlyLooks: true,
    run: () => (act(), reply),
  });

  if (kind === "heading") {
    return look(say.scrolledTo(control.name), () => scrollTo(element));
  }
  if (takesText(control)) return look(say.inField(label));
  if (kind === "slider") return look(say.holds(label, control.value ?? ""));
  if (options) return look(say.offers(label, namesOf(options.map((name) => ({ name })))));
  if (kind === "checkbox" || kind === "switch")
    return switching(found, keepsOn || on !== true, voice);
  if (
    on !== undefined &&
    (kind === "tab" || (keepsOn && (kind === "button" || isToggled(element))))
  ) {
    return switching(found, true, voice);
  }
  if (kind === "link") return { question, run: (turn) => follow(element, label, voice, turn) };
  const opensList = kind === "select" || (kind === "menuitem" && opens);
  if (opensList && expanded !== undefined)
    return expanding(found, !expanded || kind === "menuitem", voice);
  return { question, onlyLooks: kind === "tab" || !!opens, run: () => pressAndSee(found, voice) };
}

async function pressAndSee(found: Found, voice: Voice): Promise<string> {
  const { element, control } = found;
  const { kind, on, expanded, opens } = control;
  const { say } = voice;
  const label = labelOf(found, say);
  const form = formSentBy(element);
  await press(element);
  const hasState = on !== undefined || expanded !== undefined || !!opens;
  const hasChanged = () => isOn(element) !== on || isExpanded(element) !== expanded;
  await (hasState ? waitFor(() => hasChanged() || !isRendered(element), STATE_MS) : afterRender());

  const [isOpen, now] = [isExpanded(element), isOn(element)];
  if (isOpen !== undefined && isOpen !== expanded) {
    return say[isOpen ? "opened" : "closed"](shownPartOf(found, voice));
  }
  const hasTurned = on !== undefined && now !== undefined && now !== on && !isGone(element);
  if (hasTurned && (kind === "button" || (kind === "option" && !now))) {
    return say.switched(label, now);
  }
  // A menu that closes has taken the choice.
  const wasTaken = () => isOn(element) === true || isGone(element);
  const isChoice = /^(radio|option|menuitem|cell)$/.test(kind);
  if (isChoice && (await waitFor(wasTaken, STATE_MS))) return say.chose(label);
  const complaint = form && complaintsIn(form, say);
  return [say.pressed(label), complaint].filter(Boolean).join(" ");
}

function scrollTo(heading: HTMLElement) {
  heading.scrollIntoView({ block: "start", behavior: "instant" });
  // A bar that sticks to the top would hide it.
  if (!isInSight(heading) || boxOf(heading).top < 0) heading.scrollIntoView({ block: "center" });
}

const isGone = (element: Element) =>
  !isRendered(element) || element.closest('[data-closed], [data-state="closed"]') !== null;

/** Waits for the next page, since what is said next may need its controls. */
async function follow(link: HTMLElement, label: string, { say }: Voice, turn: TurnContext) {
  const opensTab = link.matches('[target="_blank"]');
  if (opensTab && navigator.userActivation?.isActive === false) {
    throw new UserFacingError(say.needsClick(label));
  }
  const owner = link.ownerDocument;
  const staysOnSite = isTag(link, "a") && link.origin === location.origin && owner === document;
  const leadsOn = staysOnSite && link.pathname !== location.pathname && !link.download && !opensTab;
  const go = () => press(link);
  if (leadsOn) return turn.openPage({ go }).then(() => say.opened(label));
  const before = owner.URL;
  await go();
  const moved = await waitFor(() => owner.URL !== before, STATE_MS);
  return moved ? say.opened(label) : say.pressed(label);
}
