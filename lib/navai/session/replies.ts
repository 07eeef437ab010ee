/** What the assistant says when no model is there to word it. */
export const REPLIES = {
  opened: (page: string) => `Opened ${page}.`,
  didYouMean: (pages: string[]) => `Did you mean ${pages.join(" or ")}?`,
  needs: (page: string, param: string) => `Which ${param} for ${page}?`,
  invalid: (page: string, param: string) => `That is not a valid ${param} for ${page}. Which one?`,
  notUnderstood: "I could not match that to a page or an action. Try “what can I say?”",
  sayYesOrNo: "Say yes or no.",
  done: "Done.",
  declined: "Cancelled. Nothing was done.",
  changed: "That changed while you were being asked. Nothing was done.",
  noPage: "This site has no page in that direction.",
  pageLeft: "That action is no longer on the page. Nothing was done.",
  goTo: (page: string) => `go to ${page}`,
  youCanSay: (phrases: string[]) => `You can say: ${phrases.join("; ")}.`,
};

export type Replies = typeof REPLIES;
