import { UserFacingError } from "../../functions/errors";
import type { WordLists } from "../../languages/types";
import { wordsIn } from "../../text/words";
import { inAnyLanguage } from "../../understanding/lexicon";
import { isSwitch, takesNumber, takesText } from "../../understanding/on-page/roles";
import type { ControlRequest } from "../../understanding/on-page/types";
import { search } from "../actions/search";
import { isTag } from "../element/scopes";
import type { Found } from "../found";
import { expanding } from "./expand";
import { entering } from "./field";
import { labelOf } from "./label";
import { pressing } from "./press";
import { selecting } from "./select";
import { nudging, sliding } from "./slider";
import { switching } from "./switch";
import type { Step, Voice } from "./types";

/** Besides each language's words: what a model writes for a checkbox. */
const CHECKED = /^(checked|ticked|1)$/;
const UNCHECKED = /^(unchecked|unticked|0)$/;

function readSwitch(said: string): boolean | undefined {
  const word = wordsIn(said).join(" ");
  const isIn = (...lists: (keyof WordLists)[]) =>
    lists.some((list) => inAnyLanguage(list).has(word));
  if (CHECKED.test(word) || isIn("yes", "on")) return true;
  if (UNCHECKED.test(word) || isIn("no", "off")) return false;
}

/** What the request means for this kind of control. Throws if it means nothing. */
export async function stepFor(found: Found, request: ControlRequest, voice: Voice): Promise<Step> {
  const { element, control } = found;
  const { action, text = "" } = request;
  const { say } = voice;
  const label = labelOf(found, say);

  if (action === "search" && control.kind === "search") {
    const run = () => search(element, text).then(() => say.searched(text));
    return { question: say.askType(label, text), onlyLooks: true, enters: text, run };
  }
  if (action === "set" || action === "type" || (action === "choose" && text)) {
    if (isTag(element, "select")) return selecting(element, label, text, voice);
    if (control.kind === "slider") return sliding(found, text, voice);
    if (takesText(control)) return entering(found, text, action === "type", voice);
    if (action === "set" && isSwitch(control)) {
      const on = readSwitch(text);
      if (on === undefined) throw new UserFacingError(say.unsuited(label, text));
      return switching(found, on, voice);
    }
  }
  if ((action === "increase" || action === "decrease") && takesNumber(control)) {
    return nudging(found, action === "increase" ? 1 : -1, text, voice);
  }
  // A radio button or a tab goes off only when another is chosen.
  const canGoOff = isSwitch(control) && control.kind !== "radio";
  if (action === "turn_on" && (isSwitch(control) || control.on !== undefined)) {
    return switching(found, true, voice);
  }
  if (action === "turn_off" && canGoOff) return switching(found, false, voice);
  if (action === "open" || action === "close") {
    if (control.expanded !== undefined) return expanding(found, action === "open", voice);
  }
  const isPress =
    /^(press|open|choose)$/.test(action) || (action === "close" && control.kind === "button");
  if (isPress) return pressing(found, action === "choose", voice);
  throw new UserFacingError(say.cannot(label));
}
