import { chosen } from "../answers/choice";
import { corrected } from "../answers/correction";
import { supplied } from "../answers/value";
import type { Source } from "../types";

/** Answers to what the assistant last asked, and corrections to what it last did. */
export const question: Source = (clause, context) => {
  const { choices = [], needs } = context;
  if (needs) return supplied(clause, needs, context);
  if (choices.length) return chosen(clause, choices, context);
  return clause.corrects ? corrected(clause, context) : [];
};
