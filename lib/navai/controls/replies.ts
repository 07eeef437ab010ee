/** What is said about the page's controls when no model is there to word it. */
export const CONTROL_REPLIES = {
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

export type ControlReplies = typeof CONTROL_REPLIES;
