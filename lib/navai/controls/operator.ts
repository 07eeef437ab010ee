import { CHANGED, SKIPPED, UserFacingError } from "../functions/errors";
import { requireApproval } from "../functions/run";
import type { TurnContext } from "../functions/types";
import type { ControlRequest } from "../understanding/on-page/types";
import { outline } from "./actions/outline";
import { afterRender, waitFor } from "./actions/wait";
import { graveDialogs, isRisky } from "./element/risk";
import { sentBy } from "./element/state";
import type { Found } from "./found";
import { isDialog, openLayers } from "./layers";
import { hideNumbers } from "./numbers";
import { stepFor } from "./steps";
import type { Step, Voice } from "./steps/types";
import { noteField, survey } from "./survey";

export type Operator = ReturnType<typeof createOperator>;

type Rules = {
  /** Whether the visitor asked for this use of this control. Default: they did. */
  wasAskedFor?(found: Found, step: Step): Promise<boolean>;
  /** Throws if no control may be used now. */
  check?(): void;
};

type How = {
  /** It only changes what is shown, so the visitor need not have named it. */
  onlyLooks?: boolean;
  /** Naming this control is enough, as for a day in its calendar. */
  partOf?: Found;
  /** The control whose menu it is in. A card names that one's row. */
  menu?: Found;
  /** It asks, whatever it is called. */
  isGrave?: boolean;
};

/** What opens next is about the grave thing that was just pressed. */
async function markNextDialog(known: Element[]) {
  const dialog = await waitFor(() =>
    openLayers().find((each) => isDialog(each) && !known.includes(each)),
  );
  if (dialog) graveDialogs.add(dialog);
}

/** Whatever may change something goes through `perform`, which holds the rules of safety. */
export function createOperator(turn: TurnContext, voice: Voice, rules: Rules = {}) {
  function check() {
    if (turn.signal.aborted) throw new UserFacingError(SKIPPED);
    rules.check?.();
  }

  async function approve(question: string) {
    await requireApproval(turn.confirm, question, turn.signal);
    await afterRender();
  }

  async function perform(found: Found, request: ControlRequest, how: How = {}): Promise<string> {
    check();
    const { control, element } = found;
    const sent = sentBy(element);
    const { context, position } = how.menu?.control ?? {};
    const stepOf = (each: Found) =>
      stepFor(
        position ? { ...each, isAboutRow: true, control: { ...each.control, context } } : each,
        request,
        voice,
      );
    const step = await stepOf(found);
    const isGrave = how.isGrave || step.isGrave || isRisky(element, control);
    const isMeant = async () =>
      how.onlyLooks ||
      step.onlyLooks ||
      ((await rules.wasAskedFor?.(how.partOf ?? found, step)) ?? true);
    const asks = isGrave || !(await isMeant());
    if (asks) {
      outline(element);
      await approve(step.question);
    }
    // The page may have moved on during either wait.
    const now = survey().find((each) => each.control.id === control.id);
    if (
      !now ||
      now.control.on !== control.on ||
      sentBy(element) !== sent ||
      (await stepOf(now)).question !== step.question
    ) {
      throw new UserFacingError(asks ? CHANGED : voice.say.notFound);
    }
    check();
    hideNumbers();
    outline(element);
    noteField(element);
    const layers = openLayers();
    const reply = await step.run(turn);
    if (isGrave) void markNextDialog(layers);
    await afterRender();
    return reply;
  }

  return { ...voice, turn, check, approve, perform };
}
