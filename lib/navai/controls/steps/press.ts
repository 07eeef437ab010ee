import { takesText } from "../../understanding/on-page/roles";
import { press } from "../actions/press";
import { afterRender, waitFor } from "../actions/wait";
import { isRendered } from "../element/rendered";
import { formSentBy, isExpanded, isOn } from "../element/state";
import { boxOf, isInSight } from "../element/visible";
import type { Found } from "../found";
import { watchSending } from "./complaint";
import { expanding, shownPartOf } from "./expand";
import { labelOf, namesOf } from "./label";
import { STATE_MS, follow } from "./link";
import { isToggled, switching } from "./switch";
import type { Step, Voice } from "./types";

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
  const complaint = await (form ? watchSending(form, () => press(element)) : press(element));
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
  return [say.pressed(label), complaint?.(say)].filter(Boolean).join(" ");
}

function scrollTo(heading: HTMLElement) {
  heading.scrollIntoView({ block: "start", behavior: "instant" });
  // A bar that sticks to the top would hide it.
  if (!isInSight(heading) || boxOf(heading).top < 0) heading.scrollIntoView({ block: "center" });
}

const isGone = (element: Element) =>
  !isRendered(element) || element.closest('[data-closed], [data-state="closed"]') !== null;
