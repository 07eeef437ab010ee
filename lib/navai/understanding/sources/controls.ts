import { range, wordsIn } from "../../text/words";
import type { Clause } from "../clause";
import { commandsIn, type Command } from "../on-page/commands";
import { planOf } from "../on-page/plans";
import type { Plan } from "../on-page/plans/types";
import { isActionVerb } from "../on-page/speech";
import { FROM_VISITOR, USE_CONTROL } from "../on-page/types";
import { wordPhrase } from "../phrases/parse";
import { ACT, DOUBTFUL, EXACT } from "../scores";
import type { Candidate, Context, Source } from "../types";
import { readVerdict } from "../verdict";
import { functionChoice, phrases } from "./phrases";

const SCORES = {
  /** The page's own pager beats a route's parameter, and the browser's "previous page". */
  pager: 1.1,
  /** A shown number answers a question, so it beats any name. */
  number: 1.05,
  /** Under a page's whole name and a function's checked phrase. */
  named: EXACT,
  /** Under any phrase, and any page that is surely meant. */
  likely: 0.77,
  /** Under all else that is acted on. */
  mustLook: ACT + 0.001,
  doubtful: DOUBTFUL,
  offered: 0.5,
};

/** Using the wrong one of these changes nothing, or is plain to see. */
const HARMLESS = ["link", "tab", "heading", "field", "search", "select"];
/** After these the page has the same controls, so the next field can be found at once. */
const FILLS = ["type", "set", "turn_on", "turn_off"];

const MAX_FIELD_WORDS = 3;

/** In "type 1234 in password", the field may be one that is out of reach. No other gets the words. */
const endsInName = (clause: Clause) =>
  commandsIn(clause).some(
    ({ verb, control }) =>
      verb === "type" && control && control.to - control.from <= MAX_FIELD_WORDS,
  );

/** "add a user" has a verb of its own, whereas a bare name, said aloud, may be talk in the room. */
function hasOwnVerb({ lexicon, words, core, content }: Clause): boolean {
  const first = words[core.from];
  return content.length > 1 && (lexicon.pageVerbs.has(first) || isActionVerb(first));
}

function scoreOf({ verb, from }: Command, plan: Plan, clause: Clause, { spoken }: Context): number {
  const { targets = [], request, certainty } = plan;
  const [target] = targets;
  if (certainty) return SCORES[certainty];
  if (!target && verb === "type" && endsInName(clause)) return DOUBTFUL;
  if (!target) return request.text === undefined ? SCORES.named : SCORES.likely;
  const { fit, by, control } = target;
  if (by === "number") return SCORES.number;
  // "Check your email" is said to someone in the room.
  const isOthers = (word: string) =>
    clause.lexicon.listeners.has(word) && !wordsIn(control.name).includes(word);
  if (spoken && request.text === undefined && clause.words.slice(from).some(isOthers)) return 0;

  if (!verb) {
    const isSure =
      fit === "whole" ||
      fit === "start" ||
      (fit === "slip" && HARMLESS.includes(control.kind) && !spoken);
    return isSure && (!spoken || hasOwnVerb(clause)) ? SCORES.likely : 0;
  }
  // "open" and "show" are mostly said of pages, whose offers are better than half a link's name.
  const isForPages = verb === "open" || verb === "go_to";
  if (fit === "slip" && !HARMLESS.includes(control.kind))
    return isForPages ? SCORES.offered : DOUBTFUL;
  const isPassing = control.kind === "heading" || (control.kind === "link" && !control.position);
  if (isForPages && fit === "part" && isPassing) return SCORES.offered;
  // "open the second one" must not press whatever button that row has, nor "open the archive" archive.
  const isPlainButton =
    control.kind === "button" && control.expanded === undefined && !control.opens;
  const isUnnamed = by === "place" && !target.inName && targets.length === 1;
  const acts =
    isActionVerb(wordsIn(control.name)[0]) || (isUnnamed && control.name !== control.context?.[0]);
  if (isForPages && isPlainButton && acts) return DOUBTFUL;
  const isPlain = fit === "whole" && !(isForPages && control.kind === "heading");
  return isPlain || verb === "scroll_to" ? SCORES.named : SCORES.likely;
}

function toCandidate(command: Command, plan: Plan, clause: Clause, context: Context): Candidate {
  const { request, targets = [], dictation, certainty } = plan;
  const ids = [...new Set(targets.map(({ control }) => control.id))];
  const which = ids.length > 1 ? { among: ids } : ids.length ? { control: ids[0] } : {};
  const call = { name: USE_CONTROL, payload: { ...request, ...which, [FROM_VISITOR]: true } };
  const [{ control, inRow } = {}] = targets;
  const row = (inRow || control?.position) && ids.length === 1 && control?.context?.[0];
  const name = row && !control.name.includes(row) ? `${control.name} (${row})` : control?.name;
  const { from, verb, text, phrase } = command;
  const blank = Math.min(command.control?.from ?? Infinity, text?.from ?? Infinity);

  return {
    source: "control",
    action: { type: "function", ...call },
    choice: functionChoice(
      call,
      wordPhrase(phrase, (field) => (field === "text" ? request.text : (name ?? request.text))),
    ),
    score: scoreOf(command, plan, clause, context),
    explains: range(0, clause.words.length),
    reason: control ? `names the ${control.kind} "${control.name}"` : `fits "${phrase}"`,
    takesAnyWords: (text !== undefined && certainty !== "pager") || certainty === "mustLook",
    mustLook: certainty === "mustLook",
    dictation,

    fills:
      ids.length === 1 &&
      (FILLS.includes(request.action) ||
        control?.kind === "checkbox" ||
        /^(tell|pair|set)$/.test(verb ?? "")),
    verb: { from, to: Number.isFinite(blank) ? blank : from },
  };
}

/** The open page's buttons, tabs and fields, by their names, rows, places and shown numbers. */
export const controls: Source = (clause, context) => {
  const { controls: page, functions, spoken } = context;
  if (!page) return [];
  if (page.hasNumbers && readVerdict(clause.text) === "no") {
    const plan: Plan = { request: { action: "hide_numbers" } };
    return commandsIn(clause)
      .slice(-1)
      .map((command) => toCandidate(command, plan, clause, context));
  }
  const lent = functions.filter(({ source }) => source === "page");
  const isLent = ({ score, isPartial }: Candidate) => score >= ACT && !isPartial;
  if (phrases(clause, { ...context, functions: lent }).some(isLent)) return [];

  const candidates = commandsIn(clause).flatMap((command) => {
    const plan = planOf(command, clause, page, spoken);
    return plan ? toCandidate(command, plan, clause, context) : [];
  });
  return candidates
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .slice(0, 1);
};
