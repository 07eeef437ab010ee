import { CHANGED, UserFacingError } from "../functions/errors";
import type { TurnContext } from "../functions/types";
import type { AssistantHost } from "../session/types";
import { asksFor } from "../understanding/on-page/named";
import { FROM_VISITOR, type ControlRequest } from "../understanding/on-page/types";
import { close } from "./actions/close";
import { outline } from "./actions/outline";
import { afterRender } from "./actions/wait";
import { createNamer } from "./element/name";
import { VOICE_OFF } from "./element/off-limits";
import { isCloser, isRisky, wantsConfirming } from "./element/risk";
import { holds } from "./element/scopes";
import type { Found } from "./found";
import { applyTo } from "./goals/apply";
import { showColumn } from "./goals/columns";
import { create, fillAndSend, send } from "./goals/forms";
import { chooseInside } from "./goals/inside";
import { turnPage } from "./goals/pager";
import { sortBy } from "./goals/sort";
import { turnThatSays } from "./last-turn";
import { isDialog, openLayers } from "./layers";
import { hideNumbers, showNumbers } from "./numbers";
import { createOperator, type Operator } from "./operator";
import { labelsApart } from "./steps/label";
import type { Step, Voice } from "./steps/types";
import { survey, targetsOf } from "./survey";

/** What each turn's words have been used for. Naming a control once allows one use. */
const spent = new WeakMap<Element, string>();

const wayOutOf = (layer: Element) =>
  survey().find(
    ({ element, control }) =>
      holds(layer, element) &&
      control.kind === "button" &&
      isCloser(control.name) &&
      !isRisky(element, control),
  )?.element;

async function closeFront({ say, approve, check }: Operator): Promise<string> {
  const layer = openLayers().at(-1);
  if (!layer || layer.closest(VOICE_OFF)) throw new UserFacingError(say.nothingOpen);
  const name = isDialog(layer) ? createNamer()(layer) : "";
  if (wantsConfirming(layer)) await approve(say.askClose);
  if (openLayers().at(-1) !== layer) throw new UserFacingError(CHANGED);
  check();
  hideNumbers();
  if (!(await close(layer, () => wayOutOf(layer)))) throw new UserFacingError(say.unchanged);
  await afterRender();
  return say.closed(name);
}

/** Carries out one request, and gives the reply. */
export async function operate(
  { store, questions }: AssistantHost,
  turn: TurnContext,
  request: ControlRequest,
  voice: Voice,
): Promise<string> {
  const { say } = voice;
  const { action, control, text, among, within } = request;

  async function visitorNamed({ control, element }: Found, step: Step) {
    const controls = survey().map((each) => each.control);
    const words = await turnThatSays(store, (said) => asksFor(said, control, controls, step));
    if (!words || spent.get(element) === words) return false;
    spent.set(element, words);
    return true;
  }

  const operator = createOperator(turn, voice, {
    wasAskedFor: request[FROM_VISITOR] ? undefined : visitorNamed,
    check() {
      // A dock of the owner's own may have buttons that would answer the question.
      if (store.get().confirmation) throw new UserFacingError(say.answerFirst);
    },
  });
  operator.check();

  if (action === "close" && !control && !among) return closeFront(operator);
  if (action === "turn_page") return turnPage(text ?? "next", operator);
  if (action === "show_column" || action === "hide_column") {
    return showColumn(text ?? control ?? "", action === "show_column", operator);
  }
  if (action === "hide_numbers") {
    hideNumbers();
    return say.numbersHidden;
  }
  if (action === "show_numbers") {
    if (showNumbers(questions.ask())) return say.numbersShown;
    hideNumbers();
    return say.nothingToNumber;
  }

  const targets = targetsOf(request, survey());
  const [target] = targets;
  if (!target) {
    throw new UserFacingError(action === "search" && !control ? say.noSearchBox : say.notFound);
  }
  if (within) return chooseInside(targets, request, operator);
  if (targets.length > 1) {
    outline(target.element);
    showNumbers(questions.ask(), targets, { action, text });
    throw new UserFacingError(say.whichOne(labelsApart(targets, say)));
  }
  if (action === "sort") return sortBy(target, text, operator);
  if (action === "send") return text ? fillAndSend(target, text, operator) : send(target, operator);
  if (action === "create") return create(target, text ?? "", operator);
  return applyTo(target, request, operator);
}
