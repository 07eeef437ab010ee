import { UserFacingError } from "../../functions/errors";
import { lexicons } from "../../understanding/lexicon";
import { itemsNamed } from "../../understanding/on-page/match";
import { isChoice, isMenu, takesText } from "../../understanding/on-page/roles";
import { isCalled } from "../../understanding/on-page/speech";
import type { ControlRequest } from "../../understanding/on-page/types";
import { readAnyValue } from "../../understanding/values";
import { waitFor } from "../actions/wait";
import { isExpanded, valueOf } from "../element/state";
import type { Found } from "../found";
import type { Operator } from "../operator";
import { labelOf, pick } from "../steps/label";
import { survey } from "../survey";
import { pickDate } from "./calendar";
import { chooseInside } from "./inside";

const controlOf = ({ control }: Found) => control;
const SUGGESTIONS_MS = 600;

/** "music, sports and travel" */
function listedIn(text: string): string[] {
  const links = lexicons().flatMap(({ alternatives }) => alternatives.entries.flat());
  return text
    .split(new RegExp(`,|\\s(?:${links.join("|")})\\s`, "i"))
    .filter((part) => part.trim());
}

/** Chooses among a group's radio buttons, checkboxes, tabs or options. */
async function chooseInGroup({ control }: Found, text: string, { say, perform }: Operator) {
  const members = () =>
    survey().filter((each) => each.control.group === control.group && isChoice(each.control));
  const isOne = control.kind === "radio" || itemsNamed(text, members(), controlOf).length > 0;
  const refusal = (names: string[]) => say.oneOf(control.group ?? control.name, names);
  const chosen = (isOne ? [text] : listedIn(text)).map((part) =>
    pick(part, members(), controlOf, refusal),
  );
  const replies: string[] = [];
  for (const each of chosen) {
    const reply = await perform(each, { action: "choose" }).catch((error: unknown) => {
      // What was chosen before stays so.
      throw replies.length ? new UserFacingError(replies.join(" ")) : error;
    });
    replies.push(reply);
  }
  return replies.join(" ");
}

/** A field with suggestions often holds a value only once one of them is chosen. */
async function setAndChoose(found: Found, request: ControlRequest, operator: Operator) {
  const before = new Set(survey().map(({ element }) => element));
  const typed = await operator.perform(found, { ...request, action: "type" });
  const suggested = () => {
    const shown = survey().filter(
      ({ element, control }) =>
        /^(option|cell)$/.test(control.kind) && (control.place === "front" || !before.has(element)),
    );
    return itemsNamed(request.text ?? "", shown, controlOf, false);
  };
  await waitFor(() => isExpanded(found.element) && suggested().length, SUGGESTIONS_MS);
  const [only, another] = suggested();
  if (!only || another) return typed;
  const chosen = await operator.perform(only, { action: "press" }, { partOf: found });
  const isHeld = valueOf(found.element) === only.control.name;
  return isHeld ? operator.say.holds(labelOf(found, operator.say), only.control.name) : chosen;
}

/** A search box may show only once its button is pressed. */
async function openAndSearch(button: Found, request: ControlRequest, { say, perform }: Operator) {
  if (!isCalled(button.control, "search")) throw new UserFacingError(say.noSearchBox);
  const pressed = await perform(button, { action: "open" }, { onlyLooks: true });
  const box = await waitFor(() => survey().findLast(({ control }) => control.kind === "search"));
  if (!box) throw new UserFacingError(`${pressed} ${say.noSearchBox}`);
  return perform(box, request);
}

/** Does the request to one control, which may take several steps where its values are hidden. */
export async function applyTo(
  found: Found,
  request: ControlRequest,
  operator: Operator,
): Promise<string> {
  const { control } = found;
  const { action, text } = request;
  const { say, language, perform } = operator;
  const givesValue = action === "set" || action === "choose";
  if (action === "search" && !takesText(control)) return openAndSearch(found, request, operator);
  if (!text || control.options || control.kind === "slider") return perform(found, request);

  if (takesText(control)) {
    const suggests = givesValue && control.opens === "list";
    return suggests ? setAndChoose(found, request, operator) : perform(found, request);
  }
  const isDateButton = control.kind === "button" && isCalled(control, "date");
  if (
    control.opens ||
    control.expanded !== undefined ||
    control.kind === "select" ||
    isMenu(control) ||
    isDateButton
  ) {
    if (!givesValue && !/^(turn_o|type)/.test(action)) return perform(found, request);
    const mayBeCalendar = (control.opens === "dialog" || isDateButton) && givesValue;
    const prefer = isCalled(control, "birth") ? "past" : undefined;
    const date = mayBeCalendar && (await readAnyValue(text, "date", { language, prefer }));
    const picked = date && (await pickDate(found, date, operator));
    return picked || chooseInside([found], request, operator);
  }
  const isInGroup = isChoice(control) && (action === "choose" || control.kind === "radio");
  if (isInGroup && givesValue) {
    const isItself = itemsNamed(text, [found], controlOf, false).length > 0 && !control.group;
    return isItself ? perform(found, { action: "choose" }) : chooseInGroup(found, text, operator);
  }
  if (action === "choose") throw new UserFacingError(say.cannot(labelOf(found, say)));
  return perform(found, request);
}
