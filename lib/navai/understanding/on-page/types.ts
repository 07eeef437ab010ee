import type { ValueType } from "../values";

export type ControlKind =
  | "button"
  | "link"
  | "tab"
  | "menuitem"
  | "option"
  | "radio"
  | "checkbox"
  | "switch"
  | "select"
  | "field"
  | "search"
  | "slider"
  | "cell"
  | "heading";

/** In the open dialog or menu, in the main content, or around it. The nearest is first. */
export const PLACES = ["front", "main", "around"] as const;

/** Something on the page that the voice can use. It holds no element, so it can be sent. */
export type Control = {
  /** Lasts until the control leaves the page, or its name, row or address changes. */
  id: string;
  kind: ControlKind;
  /** The accessible name. An unlabelled icon has none, and only a number can pick it. */
  name: string;
  /** What else is written on it or for it: its visible text, label, placeholder or tooltip. */
  aliases?: string[];
  /** The name of the fieldset, list or menu that holds it. */
  group?: string;
  /** The first texts of its row or card, the title first. */
  context?: string[];
  /** Its row's place in the main list, from 1. */
  position?: number;
  /** The number that is shown on it. */
  number?: number;
  /** Checked, pressed or selected. */
  on?: boolean | "mixed";
  expanded?: boolean;
  /** What appears when it is pressed. */
  opens?: "menu" | "list" | "dialog";
  /** What a native select offers. */
  options?: string[];
  /** Where a slider stands, or what a select shows. Never what was typed. */
  value?: string;
  /** What a field takes. `prose` is text of any length. */
  takes?: ValueType | "prose";
  /** A field holds some text. */
  filled?: boolean;
  /** It heads a table's column. */
  column?: boolean;
  /** It sends a form. */
  submits?: boolean;
  place: (typeof PLACES)[number];
  /** The field that was last typed in or clicked. */
  focused?: boolean;
};

export const CONTROL_ACTIONS = [
  "press",
  "turn_on",
  "turn_off",
  "open",
  "close",
  "type",
  "set",
  "increase",
  "decrease",
  "choose",
  "search",
  "sort",
  "turn_page",
  "show_column",
  "hide_column",
  "send",
  "create",
  "show_numbers",
  "hide_numbers",
] as const;

export type ControlAction = (typeof CONTROL_ACTIONS)[number];

/** Marks a request that was read from the visitor's own words. JSON cannot carry a symbol. */
export const FROM_VISITOR = Symbol("from the visitor");

/** The payload of `use_control`. */
export type ControlRequest = {
  action: ControlAction;
  /** An id, a shown number or a name. */
  control?: string;
  text?: string;
  /** Ids that fit the visitor's words equally. They are numbered, and nothing is used. */
  among?: string[];
  /** Ids of closed menus, in which to look for the `text`. */
  within?: string[];
  [FROM_VISITOR]?: true;
};

export const USE_CONTROL = "use_control";
export const READ_PAGE = "read_page";

/** The open page, as understanding sees it. */
export type PageControls = {
  /** Takes some milliseconds, so it is called only for words that may mean a control. */
  read(): Control[];
  hasNumbers: boolean;
  /** The request that waits for an answer to "Which one?" */
  asked?: ControlRequest;
};
