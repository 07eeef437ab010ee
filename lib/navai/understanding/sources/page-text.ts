import { range } from "../../text/words";
import { saidIn } from "../clause";
import { findAnswer } from "../page-text/answer";
import { ANSWER } from "../page-text/types";
import { ACT } from "../scores";
import type { Source } from "../types";
import { functionChoice, phrases } from "./phrases";

const SCORES = {
  /** Over a page's name: the answer to "how many orders" is better than the page of orders. */
  whole: 1.01,
  /** Under a page's name, and over a guess at a topic. */
  part: 0.8,
};

/** Questions that the open page's text answers. */
export const pageText: Source = (clause, context) => {
  const { pageText: page, needs } = context;
  const answer = page && !needs && findAnswer(clause, page.read);
  if (!answer) return [];
  // The app's own function knows more than its page shows.
  if (phrases(clause, context).some(({ score, isPartial }) => score >= ACT && !isPartial))
    return [];

  // The function looks again, since an earlier step or a wait for a yes may change the page.
  const question = saidIn(clause, { from: 0, to: clause.words.length });
  const call = { name: ANSWER, payload: { question } };
  return [
    {
      source: "page text",
      action: { type: "function", ...call },
      choice: functionChoice(call, saidIn(clause)),
      score: answer.isWhole ? SCORES.whole : SCORES.part,
      explains: range(0, clause.words.length),
      reason: "is answered on the page",
    },
  ];
};
