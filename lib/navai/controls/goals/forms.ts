import { messageOf } from "../../errors";
import { DECLINED, UNANSWERED, UserFacingError } from "../../functions/errors";
import { isCalled } from "../../understanding/on-page/speech";
import { waitFor } from "../actions/wait";
import { holds } from "../element/scopes";
import { formSentBy } from "../element/state";
import type { Found } from "../found";
import type { Operator } from "../operator";
import { survey } from "../survey";

/** A new item's form may be on a page of its own. */
const FORM_MS = 3000;
/** How far above a field the button that sends it may be. */
const BUTTON_DEPTH = 5;

/** The button that sends the field's form, or else the nearest that reads as sending. */
function senderOf({ element: field }: Found): Found | undefined {
  const buttons = survey().filter(({ control }) => control.kind === "button");
  const form = field.closest("form");
  const own = buttons.filter(
    ({ element, control }) => control.submits && formSentBy(element) === form,
  );
  const sends = ({ control }: Found) => isCalled(control, "submit");
  if (own.length) return own.length > 1 ? own.find(sends) : own[0];
  let box = field.parentElement;
  for (let up = 0; box && up < BUTTON_DEPTH; up++, box = box.parentElement) {
    const around = box;
    const near = buttons.find((each) => sends(each) && holds(around, each.element));
    if (near) return near;
  }
}

/** Asks first, whether or not the button is in a form. */
export const send = (button: Found, { perform }: Operator) =>
  perform(button, { action: "press" }, { isGrave: true });

/** Enters the text and then, after a yes, submits it. */
export async function fillAndSend(field: Found, text: string, operator: Operator) {
  const { say, perform } = operator;
  const typed = await perform(field, { action: "type", text });
  const notSent = new UserFacingError(`${typed} ${say.notSent}`);
  // It is often disabled until there is something to send.
  const button = await waitFor(() => senderOf(field));
  if (!button) throw notSent;
  return send(button, operator).catch((error: unknown) => {
    // "Nothing was done" would not be true of the text.
    throw [DECLINED, UNANSWERED].includes(messageOf(error)) ? notSent : error;
  });
}

/** Gives a new item its name, in the form that `starter` is, sends or opens. */
export async function create(starter: Found, text: string, operator: Operator) {
  if (starter.control.kind === "field") return fillAndSend(starter, text, operator);
  const fields = () =>
    survey().filter(({ control }) => control.takes === "text" || control.takes === "prose");
  const form = formSentBy(starter.element);
  const before = fields().map(({ element }) => element);
  const isOwn = ({ element, control }: Found) =>
    control.kind === "field" && (form ? form.contains(element) : !before.includes(element));
  const pressed = form ? "" : await operator.perform(starter, { action: "press" });
  await waitFor(() => fields().some(isOwn), FORM_MS);
  const own = fields().filter(isOwn);
  const field = own.find(({ control }) => isCalled(control, "title")) ?? own[0];
  if (!field) throw new UserFacingError(`${pressed} ${operator.say.noField(text)}`.trim());
  return fillAndSend(field, text, operator);
}
