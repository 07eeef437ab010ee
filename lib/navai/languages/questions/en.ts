import type { QuestionLanguage } from "./types";

const WHAT_IS = "(tell me|) (what's|whats|what is|what are|what was|what were)";

export const pageQuestions: QuestionLanguage = {
  phrases: {
    overview: `${WHAT_IS} (on|in) (this|the) (page|screen|dialog), ${WHAT_IS} (on here|here|this page about),
      what does this page (show|have|contain), (describe|summarize|summarise) (this|the) (page|screen)`,
    count: `(tell me|) how many {what}, ${WHAT_IS} the (total|) number of {what}, ${WHAT_IS} {what} count,
      (do i have|do we have|are there) any {what}`,
    price: `(tell me|) how much (is|are|was|were|for|) {what}, (how much|what) (does|do|did|will) {what} cost,
      ${WHAT_IS} the (price|cost) (of|for) {what}`,
    value: `${WHAT_IS} {what}, (who's|who is|who are|when's|when is|when was|which is|how is) {what},
      (tell me|) (what|which) {what}, tell me {what}, (is|are) {what} (on|off|checked|enabled|disabled),
      how (long|big|high|heavy|old) is {what}`,
    read: `read (me|) (out|) {what}, what (does|do) {what} say, tell me about {what},
      what does it say (about|under|in) {what}, ${WHAT_IS} (in|under) {what}`,
  },
  before: "total, current, overall, it, value (of|for|in), selected",
  after: `(are|is|were) (there|listed|shown|left|), (do|did|have) (i|we) (have|get|got|make|made|had|),
    (i|we) have, does it have, does, has, have, number, address, on, in, (set|) (to|at), selected, chosen, in total, altogether, so far,
    currently, here, on (this|the) page, section, field, value, out (loud|), aloud, to me`,
  itself: "it, this, that, this one, everything, page, (it|that) all",
  prices: "(grand|order) total, total (price|cost|due|), amount due, price, cost, amount",
  all: "all, total",
  rows: "row, rows, result, results, item, items, entry, entries, record, records, total",
  of: "of, out of",
  pages: "page, pages",
  replies: {
    notSaid: "This page does not say, as far as I can tell.",
    several: (count) => `This page has ${count} of those. Ask for one by its name.`,
    closed: (title) => `“${title}” is closed. Open it first.`,
    parts: (names) => `It has: ${names}`,
  },
};
