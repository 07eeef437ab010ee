import { isQuantity } from "./numbers";
import type { Clause } from "./clause";
import { itemPagesOf } from "./pages/target";
import { ACT, DOUBTFUL, MAX_CHOICES, OFFER, STRAY_COST } from "./scores";
import { describedFunctions } from "./sources/described-functions";
import { pages } from "./sources/pages";
import { phrases } from "./sources/phrases";
import { question } from "./sources/question";
import { topics } from "./sources/topics";
import type { Candidate, Context, Decision, Outcome, Source, Weighed } from "./types";

/** Of two candidates with one score, that of the earlier source wins. */
const SOURCES: Source[] = [question, pages, phrases, topics, describedFunctions];

/** Why a candidate may only be offered, whatever its score. All of a request is done, or none. */
function doubtAbout(candidate: Candidate, strays: number[], clause: Clause, context: Context) {
  const { words, lexicon, negations, mood } = clause;
  if (context.doubted) return "the recogniser is unsure of the words";
  if (clause.hedged) return "it may have been taken back";
  if (strays.some((at) => negations.includes(at))) return "a negation is unexplained";

  const said = strays.map((at) => words[at] ?? "");
  if (said.length && !candidate.allowsStrays) return `"${said.join(" ")}" is unexplained`;
  // A number is a detail in "send ten dollars to Ana", but not in "open three carts".
  const isWeighty = (word: string) => isQuantity(word, lexicon) || lexicon.hesitations.has(word);
  const isDetail = mood !== "command" && !said.every(isWeighty);
  const weighty = said.find(isWeighty);
  return weighty && !isDetail ? `"${weighty}" is unexplained` : undefined;
}

function weigh(candidate: Candidate, clause: Clause, context: Context): Weighed {
  const strays = clause.content.filter((at) => !candidate.explains.includes(at));
  const doubt = doubtAbout(candidate, strays, clause, context);
  const cost = candidate.allowsStrays ? 0 : STRAY_COST * strays.length;
  // Scaled and not cut off, so that doubted candidates keep their order.
  const doubted = candidate.score < ACT ? candidate.score : DOUBTFUL + candidate.score / 1000;
  return { ...candidate, strays, doubt, score: doubt ? doubted - cost : candidate.score };
}

/** Each thing once. A list stands for its items, so "products" is not offered beside "product". */
function choicesAmong(candidates: Weighed[], { routes }: Context) {
  const targetOf = ({ action }: Weighed) => (action.type === "navigate" ? action.target : action.name);
  const offered = candidates.filter(({ score }) => score >= OFFER);
  const lists = routes.filter(({ path }) => offered.some((each) => targetOf(each) === path));
  const items = lists.flatMap((list) => itemPagesOf(list, routes)).map(({ path }) => path);
  return offered
    .filter((each) => !(each.isPartial && items.includes(targetOf(each))))
    .filter((each, at, all) => each.source !== "description" || all.findIndex((other) => targetOf(other) === targetOf(each)) === at)
    .map(({ choice }) => choice)
    .filter((choice, at, all) => all.findIndex(({ path }) => path === choice.path) === at)
    .slice(0, MAX_CHOICES);
}

function outcomeOf(candidates: Weighed[], clause: Clause, context: Context): Outcome {
  const [best] = candidates;
  const isSure = best && best.score >= ACT;
  // Only a phrase or a name that itself begins so, such as "do not disturb", outlives a refusal.
  if (clause.refuses && (!isSure || best.takesAnyWords || best.allowsStrays)) return { type: "cancel" };
  if (isSure) return { type: "act", steps: [best] };

  const choices = choicesAmong(candidates, context);
  if (choices.length) return { type: "offer", choices };
  const isTalk = clause.mood === "statement" || !clause.content.length;
  return { type: context.spoken && isTalk ? "ignore" : "unknown" };
}

/** The one place where a clause is acted on, asked about, or let pass. */
export function decide(clause: Clause, context: Context): Decision {
  const candidates = SOURCES.flatMap((source) => source(clause, context))
    .map((candidate) => weigh(candidate, clause, context))
    .sort((a, b) => b.score - a.score);
  return { ...outcomeOf(candidates, clause, context), clause, candidates };
}
