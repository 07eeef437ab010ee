import type { replies } from "./en";

/** What a phrase asks of a control. `go_to` moves to one, and `set` gives one a value. */
export type ControlVerb =
  | "press"
  | "open"
  | "go_to"
  | "scroll_to"
  | "choose"
  | "turn_on"
  | "turn_off"
  | "toggle"
  | "close"
  | "type"
  | "set"
  | "clear"
  | "search"
  | "show_numbers"
  | "hide_numbers";

/** The words for a page's own buttons, tabs and fields. */
export type ControlLanguage = {
  /** With `{control}` and `{text}` blanks. "What can I say?" shows the first of a list. */
  phrases: Record<ControlVerb, string[]>;
  /** What a visitor may call any control or row: "the second one", "the advanced section". */
  nouns: string;
  /** What they call one kind of control: "the second tab". */
  kinds: Record<"button" | "link" | "tab" | "checkbox" | "field" | "heading", string>;
  /** What joins a control to its row: "delete on Apollo". */
  joiners: string;
  /** Verbs on buttons that act and open nothing, in lower case and without accents. */
  deeds: string;
  /** How "What can I say?" names the first row. */
  firstRow: string;
  replies: ControlReplies;
};

export type ControlReplies = typeof replies;
