import { range, wordsOf } from "../../text/words";
import type { Clause } from "../clause";
import { lexicons } from "../lexicon";
import { ordersIn, type Order } from "../on-page/orders";
import { FROM_VISITOR, USE_CONTROL } from "../on-page/types";
import { wishOf, type Wish } from "../on-page/wishes";
import { wordPhrase } from "../phrases/parse";
import { ACT, DOUBTFUL, EXACT } from "../scores";
import type { Candidate, Context, Source } from "../types";
import { readVerdict } from "../verdict";
import { functionChoice, phrases } from "./phrases";

const SCORES = {
  /** A shown number answers a question, so it beats any name. */
  number: 1.05,
  /** Under a page's whole name and a function's checked phrase. */
  named: EXACT,
  /** Under any phrase, and any page that is surely meant. */
  likely: 0.77,
  offered: 0.5,
};

/** Using the wrong one of these changes nothing. */
const HARMLESS = ["link", "tab", "heading", "field", "search", "select"];

const hasOwnVerb = ({ lexicon, words, core }: Clause) => lexicon.pageVerbs.has(words[core.from]);

const beginsWithDeed = (name: string) =>
  lexicons().some(({ controls }) =>
    controls?.deeds.split(/,\s*/).includes(wordsOf(name)[0]?.text ?? ""),
  );

const MAX_FIELD_WORDS = 3;

/** In "type 1234 in password", the field may be one that is out of reach. No other gets the words. */
const endsInName = (clause: Clause) =>
  ordersIn(clause).some(
    ({ verb, control }) =>
      verb === "type" && control && control.to - control.from <= MAX_FIELD_WORDS,
  );

function scoreOf({ verb }: Order, { targets, request }: Wish, clause: Clause, { spoken }: Context) {
  const [target] = targets ?? [];
  if (!target && verb === "type" && endsInName(clause)) return DOUBTFUL;
  if (!target) return request.text === undefined ? SCORES.named : SCORES.likely;
  const { fit, by, inRow, control } = target;
  if (by === "number") return SCORES.number;
  const isSure =
    fit === "whole" || fit === "start" || (fit === "slip" && HARMLESS.includes(control.kind));

  if (!verb) {
    // Aloud, a bare name may be talk in the room. "Add to cart on the lamp" has a verb of its own.
    return isSure && (!spoken || (inRow && hasOwnVerb(clause))) ? SCORES.likely : 0;
  }
  // "open" and "show" are mostly said of pages, whose offers are better than half a name.
  const isForPages = verb === "open" || verb === "go_to";
  if (!isSure) return isForPages ? SCORES.offered : DOUBTFUL;
  // "open the second one" must not press whatever button that row has.
  const onlyOpens = by === "place" && !target.inName && isForPages;
  if (onlyOpens && targets?.length === 1 && control.kind === "button") return DOUBTFUL;
  // "open the archive" must not archive.
  const isDeed =
    control.kind === "button" && control.expanded === undefined && beginsWithDeed(control.name);
  if (isForPages && isDeed) return DOUBTFUL;
  const isPlain = fit === "whole" && !(isForPages && control.kind === "heading");
  return isPlain ? SCORES.named : SCORES.likely;
}

function toCandidate(order: Order, wish: Wish, clause: Clause, context: Context): Candidate {
  const { request, targets = [] } = wish;
  const ids = [...new Set(targets.map(({ control }) => control.id))];
  const which = ids.length > 1 ? { among: ids } : ids.length ? { control: ids[0] } : {};
  const call = { name: USE_CONTROL, payload: { ...request, ...which, [FROM_VISITOR]: true } };
  const [{ control, inRow } = {}] = targets;
  const row = (inRow || control?.position) && ids.length === 1 && control?.context?.[0];
  const name = row && !control.name.includes(row) ? `${control.name} (${row})` : control?.name;

  return {
    source: "control",
    action: { type: "function", ...call },
    choice: functionChoice(
      call,
      wordPhrase(order.phrase, (blank) => (blank === "text" ? request.text : name)),
    ),
    score: scoreOf(order, wish, clause, context),
    explains: range(0, clause.words.length),
    reason: control ? `names the ${control.kind} "${control.name}"` : `fits "${order.phrase}"`,
    takesAnyWords: order.text !== undefined,
  };
}

/** The open page's buttons, tabs and fields, by their names, rows, places and shown numbers. */
export const controls: Source = (clause, context) => {
  const { controls: page, functions, spoken } = context;
  if (!page) return [];
  if (page.asked && readVerdict(clause.text) === "no") {
    const wish: Wish = { request: { action: "hide_numbers" } };
    return ordersIn(clause)
      .slice(-1)
      .map((order) => toCandidate(order, wish, clause, context));
  }
  // Aloud, a clause with no verb for a control is seldom worth reading the page for.
  const mayBeBare = !spoken || page.hasNumbers || hasOwnVerb(clause);
  const orders = ordersIn(clause).filter(({ verb }) => verb || mayBeBare);
  if (!orders.length) return [];
  const lent = functions.filter(({ source }) => source === "page");
  if (phrases(clause, { ...context, functions: lent }).some(({ score }) => score >= ACT)) return [];

  const candidates = orders.flatMap((order) => {
    const wish = wishOf(order, clause, page, spoken);
    return wish ? toCandidate(order, wish, clause, context) : [];
  });
  return candidates
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .slice(0, 1);
};
