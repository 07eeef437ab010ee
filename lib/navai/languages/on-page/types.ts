import type { replies } from "./en";

/** What a phrase asks of the page. */
export type ControlVerb =
  | "press"
  | "open"
  /** Moves to a control, and presses nothing that acts. */
  | "go_to"
  | "scroll_to"
  | "choose"
  | "turn_on"
  | "turn_off"
  | "toggle"
  | "close"
  /** Adds to a longer text, which `set` replaces. */
  | "type"
  | "set"
  /** `set` as a statement, and as a name with its value and no other word. */
  | "tell"
  | "pair"
  /** Gives a value, and does not say for which field. */
  | "make"
  /** The same as a wish, which counts only for a choice that is in sight. */
  | "want"
  | "clear"
  | "increase"
  | "decrease"
  | "submit"
  /** Fills a message box, or a new item's form, and then submits it. */
  | "send"
  | "create"
  | "search"
  | "filter"
  | "clear_filters"
  | "sort"
  | "turn_page"
  | "page_size"
  | "show_column"
  | "hide_column"
  | "show_numbers"
  | "hide_numbers";

/** Things that pages, or visitors, have usual words for. */
export type CommonName =
  | "next"
  | "previous"
  | "first"
  | "last"
  | "page"
  | "pageSize"
  | "month"
  | "year"
  | "filter"
  | "clearFilters"
  | "sort"
  | "ascending"
  | "descending"
  | "oldest"
  | "age"
  | "search"
  | "date"
  | "columns"
  | "hide"
  | "menu"
  | "toggle"
  | "message"
  | "submit"
  /** What leads to a new value or state: "mark it as paid". */
  | "as"
  /** The field that names a new item, and fields that the voice never fills. */
  | "title"
  | "secret"
  /** A field for a date that is past. */
  | "birth"
  /** A slider's two ends. */
  | "least"
  | "most"
  /** How a remark goes on, which is no value: "the name is wrong". */
  | "remark";

/** The words for a page's own buttons, tabs and fields. */
export type ControlLanguage = {
  /** With `{control}` and `{text}` blanks. "What can I say?" shows the first of a list. */
  phrases: Record<ControlVerb, string[]>;
  /** What a visitor may call any control or row: "the second one", "the advanced section". */
  nouns: string;
  /** What they call one kind of control: "the second tab". */
  kinds: Record<NamedKind, string>;
  /** What joins a control to its row: "delete on Apollo". */
  joiners: string;
  /** Verbs on buttons and in a row's menu. */
  actionVerbs: string;
  /** Words that a page and a visitor use for one another, with `/` between them. */
  sameWords: string;
  names: Record<CommonName, string>;
  /** How "What can I say?" names the first row. */
  firstRow: string;
  replies: ControlReplies;
};

export type NamedKind =
  "button" | "link" | "tab" | "checkbox" | "field" | "slider" | "column" | "heading";

export type ControlReplies = typeof replies;
