import { isQuantity } from "./numbers";
import type { Clause } from "./clause";
import { isQuestion } from "./page-text/asked";
import { itemPagesOf } from "./pages/target";
import { ACT, DOUBTFUL, MAX_CHOICES, OFFER, STRAY_COST } from "./scores";
import { controls } from "./sources/controls";
import { describedFunctions } from "./sources/described-functions";
import { pageText } from "./sources/page-text";
import { pages } from "./sources/pages";
import { phrases } from "./sources/phrases";
import { question } from "./sources/question";
import { records } from "./sources/records";
import { topics } from "./sources/topics";
import type { Candidate, Choice, Context, Decision, Outcome, Source, Weighed } from "./types";

/** The sources that can be sure of every word. The others only guess at what a clause is about. */
const LITERAL: Source[] = [question, pages, phrases, controls, pageText, records];
/** Of two candidates with one score, that of the earlier source wins. */
const SOURCES: Source[] = [...LITERAL, topics, describedFunctions];

/** Why a candidate may only be offered, whatever its score. All of a request is done, or none. */
function doubtAbout(candidate: Candidate, strays: number[], clause: Clause, context: Context) {
  const { words, lexicon, negations, mood } = clause;
  if (context.doubted && !candidate.isBorneOut) return "the recogniser is unsure of the words";
  if (clause.hedged) return "it may have been taken back";
  // Only a phrase or a name that itself begins so, such as "do not disturb", outlives a refusal.
  if (clause.refuses && (candidate.takesAnyWords || candidate.allowsStrays))
    return "it was refused";
  if (strays.some((at) => negations.includes(at))) return "a negation is unexplained";

  const said = strays.map((at) => words[at] ?? "");
  if (said.length && !candidate.allowsStrays) return `"${said.join(" ")}" is unexplained`;
  // A number is a detail in "send ten dollars to Ana", but not in "open three carts".
  const isWeighty = (word: string) => isQuantity(word, lexicon) || lexicon.hesitations.has(word);
  const isDetail =
    mood !== "command" && said.some((word) => !isWeighty(word) && !lexicon.particles.has(word));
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

const targetOf = ({ action }: Weighed) =>
  action.type === "navigate" ? action.target : action.name;

function choicesAmong(candidates: Weighed[], { routes }: Context): Choice[] {
  const plausible = candidates.filter(({ score }) => score >= OFFER);
  // Beside a candidate that accounts for every word, one that leaves some out is noise.
  const isExplained = plausible.some(
    (each) => !each.strays.length && !each.allowsStrays && !each.isPartial,
  );
  const offered = plausible.filter((each) => !(isExplained && each.strays.length));

  // A list stands for its items, so "product" is not offered beside "products".
  const targets = offered.map(targetOf);
  const lists = routes.filter(({ path }) => targets.includes(path));
  const items = lists.flatMap((list) => itemPagesOf(list, routes)).map(({ path }) => path);
  const isRedundant = (each: Weighed, at: number) =>
    (each.isPartial && items.includes(targetOf(each))) ||
    (each.allowsStrays && targets.indexOf(targetOf(each)) < at) ||
    offered.findIndex(({ choice }) => choice.path === each.choice.path) < at;
  return offered
    .filter((each, at) => !isRedundant(each, at))
    .slice(0, MAX_CHOICES)
    .map(({ choice }) => choice);
}

function outcomeOf(candidates: Weighed[], clause: Clause, context: Context): Outcome {
  const [best] = candidates;
  const isSure = best && best.score >= ACT;
  // "I don't want this card any more" refuses nothing that the app was asked for.
  const isComplaint = clause.complains && !clause.words.some(clause.lexicon.commands.has);
  if (clause.refuses && !isSure && !isComplaint) return { type: "cancel" };
  if (isSure) return { type: "act", steps: [best] };

  const choices = choicesAmong(candidates, context);
  if (choices.length) return { type: "offer", choices };
  const isTalk = clause.mood === "statement" || !clause.content.length;
  return { type: context.spoken && isTalk ? "ignore" : "unknown" };
}

const candidatesFrom = (sources: Source[], clause: Clause, context: Context) =>
  sources
    .flatMap((source) => source(clause, context))
    .map((candidate) => weigh(candidate, clause, context))
    .sort((a, b) => b.score - a.score);

/** A clear command, as opposed to a guess at a topic or something that must still ask. */
export const isCommand = ({ score, allowsStrays, isPartial }: Weighed) =>
  score >= ACT && !allowsStrays && !isPartial;

/** The clear command that `decide` would act on, without the cost of its guesses and offers. */
export const commandIn = (clause: Clause, context: Context): Weighed | undefined =>
  candidatesFrom(LITERAL, clause, context).slice(0, 1).find(isCommand);

/** Opening the page that is open answers no question, and a lesser guess is no better. */
function withoutOpenPage(candidates: Weighed[], clause: Clause, { from, pageText }: Context) {
  const staysHere = ({ action, choice }: Weighed) =>
    action.type === "navigate" && choice.path === from;
  if (!pageText || !candidates.some(staysHere) || !isQuestion(clause)) return candidates;
  const [best] = candidates;
  const isAboutHere = best && best.score >= ACT && staysHere(best);
  return candidates.filter((each) =>
    isAboutHere ? each.source === "page text" : !staysHere(each),
  );
}

/** The one place where a clause is acted on, asked about, or let pass. */
export function decide(clause: Clause, context: Context): Decision {
  const candidates = candidatesFrom(SOURCES, clause, context);
  const useful = withoutOpenPage(candidates, clause, context);
  return { ...outcomeOf(useful, clause, context), clause, candidates };
}
