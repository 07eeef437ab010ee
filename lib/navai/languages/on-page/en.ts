import type { ControlLanguage } from "./types";

export const replies = {
  pressed: (name: string) => `Pressed ${name}.`,
  opened: (name: string) => `Opened ${name}.`,
  closed: (name: string) => (name ? `Closed ${name}.` : "Closed."),
  chose: (name: string) => `Chose ${name}.`,
  switched: (name: string, on: boolean) => `${name} is ${on ? "on" : "off"}.`,
  typed: (name: string, text: string) =>
    text ? `Typed “${text}” in ${name}.` : `Cleared ${name}.`,
  searched: (text: string) => (text ? `Searched for “${text}”.` : "Cleared the search."),
  scrolledTo: (name: string) => `Scrolled to ${name}.`,
  inField: (name: string) => `In ${name}. Say “type” and your words.`,
  offers: (name: string, options: string[]) => `${name} offers ${options.join(", ")}.`,
  unnamed: "the unlabelled control",

  askPress: (name: string) => `Press ${name}?`,
  askChoose: (name: string, option: string) => `Choose ${option} in ${name}?`,
  askType: (name: string, text: string) => (text ? `Type “${text}” in ${name}?` : `Clear ${name}?`),
  askClose: "Close this?",
  whichOne: (choices: string[]) => `Which one? Say its number. ${choices.join("; ")}`.trim(),
  numbersShown: "Say a number.",
  numbersHidden: "The numbers are hidden.",

  nothingToNumber: "There is nothing to number here.",
  nothingOpen: "No dialog or menu is open.",
  noSearchBox: "This page has no search box.",
  notFound: "That control is not on the page now. Nothing was done.",
  cannot: (name: string) => `That cannot be done with ${name}.`,
  unchanged: "The page did not follow. Nothing changed.",
  needsClick: (name: string) =>
    `${name} opens a new tab, which the browser allows only on a click.`,
  answerFirst: "Answer the waiting question first.",
};

export const controls: ControlLanguage = {
  phrases: {
    press: ["(click|press|tap|hit|push|activate) (|on) {control}"],
    open: ["(open|expand) (|up) {control}"],
    go_to: ["(go to|switch to|jump to|take me to|show|show me|view) {control}"],
    scroll_to: ["scroll (|down|up) to {control}"],
    choose: ["(choose|select|pick) {control}"],
    turn_on: ["(check|tick|enable|turn on|switch on) {control}", "(turn|switch) {control} on"],
    turn_off: [
      "(uncheck|untick|unselect|deselect|disable|turn off|switch off) {control}",
      "(turn|switch) {control} off",
    ],
    toggle: ["(toggle|switch|flip) {control}"],
    close: [
      "(close|dismiss) (this|that|it|)",
      "(close|dismiss) (the|this|that|) (dialog|dialogue|menu|modal|popup|pop up|window|list|dropdown)",
      "(close|collapse|hide) {control}",
    ],
    type: [
      "(type|enter|write|put) {text} (in|into) {control}",
      "fill (in|) {control} with {text}",
      "type {text}",
    ],
    set: [
      "(set|change) {control} to {text}",
      "(choose|select|pick) {text} (in|from|for|as) {control}",
    ],
    clear: ["(clear|empty) {control}"],
    search: [
      "(search for|filter by|filter for) {text}",
      "search {control} for {text}",
      "search {text}",
    ],
    show_numbers: ["(show|display) (|me) (|the) numbers"],
    hide_numbers: ["(hide|remove|clear) (|the) numbers"],
  },
  nouns:
    "one, item, row, card, result, entry, box, switch, toggle, option, menu, dropdown, section, number, page",
  kinds: {
    button: "button",
    link: "link",
    tab: "tab",
    checkbox: "checkbox",
    field: "field",
    heading: "heading",
  },
  joiners: "on, in, under, beside, next, by",
  deeds:
    "archive, send, save, submit, publish, post, approve, reject, accept, decline, mark, export, download, print, copy, duplicate, report, flag, like, star, follow, vote, run, deploy, merge, close, reopen, lock",
  firstRow: "the first one",
  replies,
};
