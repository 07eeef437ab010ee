import { UserFacingError } from "../../functions/errors";
import { wordsIn } from "../../text/words";
import { speeches } from "../../understanding/on-page/speech";
import { expand } from "../actions/expand";
import type { Found } from "../found";
import { labelOf } from "./label";
import type { Step, Voice } from "./types";

/** "Open menu" is the menu, to whoever opens it. */
export function shownPartOf(found: Found, { say }: Voice): string {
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
