import { within } from "../tools/brief";
import { withoutKeys } from "./keys";
import { fold } from "./pick";
import { PLACES, type Control } from "../understanding/on-page/types";

/** A listing stays in the conversation, and is billed again with each response. */
const MAX_BYTES = 6000;
const MAX_OPTIONS = 20;
const MAX_TEXTS = 3;

/** The controls as a model gets them: those that hold the query's words, the nearest first. */
export function listingOf(controls: Control[], query = "") {
  const words = fold(query).split(" ").filter(Boolean);
  function hitsOf({ kind, name, context = [], options = [] }: Control): number {
    const text = fold([kind, name, ...context, ...options].join(" "));
    return words.filter((word) => text.includes(word)).length;
  }
  const rankOf = ({ number, place }: Control) => (number ? -1 : PLACES.indexOf(place));

  const matching = controls
    .map((control) => ({ control, hits: words.length ? hitsOf(control) : 1 }))
    .filter(({ control, hits }) => hits > 0 && (control.name || control.number))
    .sort((a, b) => b.hits - a.hits || rankOf(a.control) - rankOf(b.control));
  const listed = within(
    MAX_BYTES,
    matching.map(({ control }) => entryFor(control)),
  );
  const left = matching.length - listed.length;
  return {
    controls: listed,
    ...(left > 0 && { more: `${left} more. Give a query to find them.` }),
  };
}

const entryFor = ({
  id,
  kind,
  name,
  context,
  position,
  number,
  on,
  expanded,
  options,
}: Control) => ({
  id,
  kind,
  name,
  row:
    context
      ?.filter((text) => text !== name && withoutKeys(text) === text)
      .slice(0, MAX_TEXTS)
      .join(" | ") || undefined,
  position,
  number,
  on,
  expanded,
  options: options?.slice(0, MAX_OPTIONS),
});
