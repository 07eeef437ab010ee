import { within } from "../tools/brief";
import { withoutKeys } from "./keys";
import { stemOf, wordsIn } from "../text/words";
import { PLACES, type Control } from "../understanding/on-page/types";

/** A listing stays in the conversation, and is billed again with each response. */
const MAX_BYTES = 6000;
const MAX_OPTIONS = 20;
const MAX_TEXTS = 3;
const FIRST_ROWS = 10;

/** The controls as a model gets them: those that hold the query's words, the nearest first. */
export function listingOf(controls: Control[], query = "") {
  const words = wordsIn(query).map(stemOf);
  function hitsOf({ kind, name, aliases, group, context, options, column }: Control): number {
    const texts = [kind, name, aliases, group, context, options, column && "column"];
    const text = wordsIn(texts.flat().filter(Boolean).join(" ")).map(stemOf).join(" ");
    return words.filter((word) => text.includes(word)).length;
  }
  const rankOf = ({ number, place, kind, position = 0 }: Control) =>
    // A long list must not push out its own pager.
    number
      ? -1
      : PLACES.indexOf(place) + (kind === "cell" || position > FIRST_ROWS ? PLACES.length : 0);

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

const isPlain = (text: string) => withoutKeys(text) === text;

function entryFor(control: Control) {
  const { id, kind, name, aliases, context, group, options, value } = control;
  const { position, number, on, expanded, opens, column } = control;
  return {
    id,
    kind,
    name: withoutKeys(name),
    shows: (value ? [value] : aliases)?.find((text) => text !== name && isPlain(text)),
    row:
      context
        ?.filter((text) => text !== name && isPlain(text))
        .slice(0, MAX_TEXTS)
        .join(" | ") || undefined,
    group: position ? undefined : group && withoutKeys(group),
    position,
    number,
    on,
    expanded,
    opens: options ? undefined : opens,
    column,
    options: options?.slice(0, MAX_OPTIONS),
  };
}
