import type { Span } from "../clause";

/** A name or a synonym, prepared for matching. */
export type Term = {
  /** Its entry's place in the list. */
  position: number;
  label: string;
  isSynonym: boolean;
  takesParams: boolean;
  words: string[];
  stems: string[];
  /** The words with no spaces, so that "pro file" and "log-in" find "profile" and "login". */
  key: string;
  gist: string;
  sound: string;
};

export type Likeness = "exact" | "form" | "order" | "fragment" | "spelling" | "sound";

/** A term found in a clause. `quality` runs from 0 to 1. */
export type Match = Span & { term: Term; by: Likeness; quality: number };

/** Whether the term's own words were said, as opposed to a part or something like them. */
export const isWordForWord = ({ by }: Match) => by === "exact" || by === "form" || by === "order";
