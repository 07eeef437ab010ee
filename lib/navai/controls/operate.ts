import { CHANGED, SKIPPED, UserFacingError } from "../functions/errors";
import { requireApproval } from "../functions/run";
import type { TurnContext } from "../functions/types";
import type { AssistantHost } from "../session/types";
import { close } from "./actions/close";
import { outline } from "./actions/outline";
import { afterRender, cameTrue } from "./actions/wait";
import { createNamer } from "./element/name";
import { VOICE_OFF } from "./element/off-limits";
import { isCloser, isRisky, readsAsGrave, wantsConfirming } from "./element/risk";
import { sentBy } from "./element/state";
import { isDialog, openLayers } from "./layers";
import { turnThatSays } from "./last-turn";
import { hideNumbers, showNumbers } from "./numbers";
import type { Found } from "./found";
import type { ControlReplies } from "../languages/on-page/types";
import { labelOf, pickOption, stepFor, type Step } from "./step";
import { noteField, survey, targetsOf } from "./survey";
import { asksFor } from "../understanding/on-page/named";
import { FROM_VISITOR, type ControlRequest } from "../understanding/on-page/types";

/** More choices than this are only numbered on the page. */
const MAX_CHOICES_TOLD = 5;

/** What each turn's words have been used for. Naming a control once allows one use. */
const spent = new WeakMap<Element, string>();

const wayOutOf = (layer: Element) =>
  survey().find(
    ({ element, control }) =>
      layer.contains(element) &&
      control.kind === "button" &&
      isCloser(control.name) &&
      !isRisky(element, control),
  )?.element;

/** Carries out one request under the rules of safety, and gives the reply. */
export async function operate(
  { store, questions }: AssistantHost,
  turn: TurnContext,
  request: ControlRequest,
  say: ControlReplies,
): Promise<string> {
  /** A dock of the owner's own may have buttons that would answer the question. */
  function refuseWhileAsking() {
    if (turn.signal.aborted) throw new UserFacingError(SKIPPED);
    if (store.get().confirmation) throw new UserFacingError(say.answerFirst);
  }

  async function approve(question: string) {
    await requireApproval(turn.confirm, question, turn.signal);
    await afterRender();
  }

  async function visitorNamed({ control, element }: Found, step: Step, all: Found[]) {
    if (request[FROM_VISITOR]) return true;
    const controls = all.map((each) => each.control);
    const words = await turnThatSays(store, (said) => asksFor(said, control, controls, step));
    if (!words || spent.get(element) === words) return false;
    spent.set(element, words);
    return true;
  }

  async function perform(found: Found, wish: ControlRequest, all: Found[]): Promise<string> {
    const { control, element } = found;
    const step = stepFor(found, wish, say);
    const sent = sentBy(element);
    const isGrave =
      isRisky(element, control) || (control.options && readsAsGrave(step.enters ?? ""));
    if (isGrave || !(step.onlyLooks || (await visitorNamed(found, step, all)))) {
      outline(element);
      await approve(step.question);
    }
    // The page may have moved on during either wait.
    const now = survey().find((each) => each.control.id === control.id);
    if (
      !now ||
      now.control.on !== control.on ||
      sentBy(element) !== sent ||
      stepFor(now, wish, say).question !== step.question
    ) {
      throw new UserFacingError(CHANGED);
    }
    refuseWhileAsking();
    hideNumbers();
    outline(element);
    noteField(element);
    const reply = await step.run(turn);
    await afterRender();
    return reply;
  }

  /** A select that is not the browser's has no options until it is open. */
  async function chooseIn(select: Found, text: string, all: Found[]): Promise<string> {
    const optionsIn = (found: Found[]) =>
      found.filter(({ control }) => control.kind === "option" && control.place === "front");
    await perform(select, { action: "open" }, all);
    await cameTrue(() => optionsIn(survey()).length > 0);
    const shown = survey();
    const options = optionsIn(shown).map((option) => ({ option, label: option.control.name }));
    try {
      const { option } = pickOption(text, options, select.control.name);
      return await perform(option, { action: "press" }, shown);
    } catch (error) {
      const list = openLayers().at(-1);
      if (list && !isDialog(list)) await close(list);
      throw error;
    }
  }

  async function closeFront(): Promise<string> {
    const layer = openLayers().at(-1);
    if (!layer || layer.closest(VOICE_OFF)) throw new UserFacingError(say.nothingOpen);
    const name = isDialog(layer) ? createNamer()(layer) : "";
    if (wantsConfirming(layer)) await approve(say.askClose);
    if (openLayers().at(-1) !== layer) throw new UserFacingError(CHANGED);
    refuseWhileAsking();
    hideNumbers();
    if (!(await close(layer, () => wayOutOf(layer)))) throw new UserFacingError(say.unchanged);
    await afterRender();
    return say.closed(name);
  }

  function askWhich(choices: Found[]): string {
    if (choices[0]) outline(choices[0].element);
    showNumbers(questions.ask(), choices, { action: request.action, text: request.text });
    const told = choices.length > MAX_CHOICES_TOLD ? [] : choices;
    return say.whichOne(told.map((choice, at) => `${at + 1}: ${labelOf(choice, say)}`));
  }

  refuseWhileAsking();
  const { action, control, text } = request;
  if (action === "close" && !control && !request.among) return closeFront();
  if (action === "hide_numbers") {
    hideNumbers();
    return say.numbersHidden;
  }
  if (action === "show_numbers") {
    if (showNumbers(questions.ask())) return say.numbersShown;
    hideNumbers();
    return say.nothingToNumber;
  }

  const all = survey();
  const [target, ...others] = targetsOf(request, all);
  if (!target)
    throw new UserFacingError(action === "search" && !control ? say.noSearchBox : say.notFound);
  if (others.length) throw new UserFacingError(askWhich([target, ...others]));
  const isClosedList = target.control.kind === "select" && !target.control.options;
  if (action === "choose" && text && isClosedList) return chooseIn(target, text, all);
  return perform(target, request, all);
}
