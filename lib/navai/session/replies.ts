import { CHANGED, NOT_OPENED, REDIRECTED, UNANSWERED } from "../functions/errors";

const orList = (items: string[]) =>
  [items.slice(0, -1).join(", "), ...items.slice(-1)].filter(Boolean).join(" or ");

const BASIC = {
  opened: (page: string) => `Opened ${page}.`,
  didYouMean: (pages: string[]) => `Did you mean ${orList(pages)}?`,
  needs: (page: string, param: string) => `Which ${param} for ${page}?`,
  invalid: (page: string, param: string) => `That is not a valid ${param} for ${page}. Which one?`,
  notUnderstood: "I could not match that to a page or an action. Try “what can I say?”",
  done: "Done.",
  declined: "Cancelled. Nothing was done.",
  changed: CHANGED,
  noPage: "This site has no page in that direction.",
  pageLeft: "That action is no longer on the page. Nothing was done.",
  goTo: (page: string) => `go to ${page}`,
  youCanSay: (phrases: string[]) => `You can say: ${phrases.join("; ")}.`,
};

/** A translation that lacks one of these gets it in English. */
const FURTHER = {
  sayYesOrNo: "Say yes or no.",
  unanswered: UNANSWERED,
  notFound: "That page doesn't exist.",
  notOpened: NOT_OPENED,
  redirected: REDIRECTED,
  leavePage: "This page has unsaved changes. Leave it anyway?",
  stayed: "Stayed on this page.",
  stillOpening: "That page may still open.",
  mayHaveRun: "Stopped while it was running, so it may have been done.",
  stopped: "Stopped.",
  anotherQuestion: "Another question is waiting for an answer.",
  outside: (page: string) => `${page} is on another site. Click the link to open it.`,
  noRecord: (page: string, name: string) => `No ${page} matches “${name}”.`,
  searchFailed: (name: string) => `The search for “${name}” failed.`,
  tryInstead: (phrase: string) => `Not understood. Try “${phrase}”.`,
  unclearPart: (part: string) => `I did not understand “${part}”, so nothing was done.`,
  notDone: (part: string) => `Not done: “${part}”.`,
  whichValue: (field: string) => `Which ${field}?`,
  whichNumber: (field: string) => `What ${field}? Say a number.`,
  unsuited: (field: string) => `That is not a valid ${field}.`,
  forExample: (options: string[]) => `For example ${orList(options)}.`,
  between: (least: number, most: number) => `It goes from ${least} to ${most}.`,
};

/** What the assistant says when no model is there to word it. */
export const REPLIES = { ...BASIC, ...FURTHER };

export type Replies = typeof BASIC & Partial<typeof FURTHER>;
export type AllReplies = typeof REPLIES;
