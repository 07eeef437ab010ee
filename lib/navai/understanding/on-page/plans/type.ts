import { range, wordsIn } from "../../../text/words";
import { isBreak } from "../../clause";
import { isQuoted } from "../../request";
import { isSure } from "../find";
import { labelsOf } from "../match";
import { takesProse, takesText } from "../roles";
import type { Control } from "../types";
import { textIn } from "./text";
import type { Plan, Planner, Situation } from "./types";

export const holdsValue = (control: Control) =>
  takesText(control) || control.kind === "select" || control.kind === "slider";

/** "set first name to Ada and last name to King" must not make all of that the first name. */
export function runsIntoAnother({ clause, text, all, speech }: Situation): boolean {
  const { words, lexicon } = clause;
  const names = all.filter(holdsValue).flatMap(labelsOf).map(wordsIn);
  const isLink = (at: number) => lexicon.connectors.has(words[at]) || isBreak(clause, at);
  const isAt = (name: string[], at: number) => name.every((word, i) => word === words[at + i]);
  if (!text) return false;
  return range(text.from + 1, text.to)
    .filter((at) => isLink(at) && !isQuoted(clause, at))
    .some((link) => {
      const next = range(link, text.to).find(
        (at) =>
          !lexicon.isSmall(words[at]) &&
          !lexicon.pageVerbs.has(words[at]) &&
          !lexicon.connectors.has(words[at]),
      );
      const endsHere = (name: string[]) =>
        isAt(name, link - name.length) && speech.joiners.has(words[link - name.length - 1]);
      return names.some((name) => name.length > 0 && (endsHere(name) || isAt(name, next ?? -1)));
    });
}

/** Enters the text in the target. Prose keeps its last words, such as "again" or "thank you". */
export function entering(situation: Situation, plan: Plan, target?: Control): Plan {
  const { clause, text, phrase, spoken, verb } = situation;
  if (!text || !target || !takesText(target)) return plan;
  const isLast = phrase.endsWith("{text}");
  if (isLast && verb !== "type" && !takesProse(target)) return plan;
  const dictation = isLast ? { ...text, to: clause.words.length } : text;
  const request = { ...plan.request, text: textIn(clause, dictation, spoken) };
  return { ...plan, request, dictation: isLast && !takesProse(target) ? undefined : dictation };
}

/** "type hello in note", "clear note", and "type hello" for the one field that it can mean. */
export const planType: Planner = (situation) => {
  const { words, said, all, find, control, verb, clause, withVerb, from } = situation;
  const fields = all.filter(takesText);
  const request = { action: "type", ...(verb === "type" && { text: said }) } as const;
  if (control) {
    const targets = find(words, fields);
    const button =
      targets[0]?.fit === "whole" ? [] : withVerb(clause.words.slice(from, control.to));
    if (verb === "clear" && isSure(button))
      return { request: { action: "choose" }, targets: button };
    if (!targets.length || runsIntoAnother(situation)) return undefined;
    return entering(situation, { request, targets }, targets[0]?.control);
  }
  const inFront = fields.filter(({ place }) => place === "front");
  const [only] =
    [fields.filter(({ focused }) => focused), inFront].find((each) => each.length === 1) ?? [];
  return only && entering(situation, { request: { ...request, control: only.id } }, only);
};
