import { range, wordsIn } from "../../../text/words";
import { isBreak, partOf } from "../../clause";
import { isQuoted } from "../../request";
import { commandsIn, type Command } from "../commands";
import { isSure } from "../find";
import { labelsOf } from "../match";
import { takesProse, takesText } from "../roles";
import { mentions } from "../speech";
import type { Control } from "../types";
import { textIn } from "./text";
import type { Plan, Planner, Situation } from "./types";

export const holdsValue = (control: Control) =>
  takesText(control) || control.kind === "select" || control.kind === "slider";

/** How many words a field's name may have, where that field is out of reach. */
const MAX_NAME_WORDS = 3;
const MAX_ORDER_WORDS = 8;

/** "set first name to Ada and last name to King" must not make all of that the first name. */
export function runsIntoAnother(situation: Situation, target?: Control): boolean {
  const { clause, text, verb, all, speech, find } = situation;
  const { words, lexicon } = clause;
  if (!text) return false;
  const names = all
    .filter(holdsValue)
    .flatMap(labelsOf)
    .map(wordsIn)
    .filter(({ length }) => length)
    .flatMap((name) => [name, name.slice(-1)]);
  const isAt = (name: string[], at: number) => name.every((word, i) => word === words[at + i]);
  const givesValue = (at: number) => mentions(words[at], "as");
  // A message may well say "my name is Bob".
  const isMessage = !!target && takesProse(target) && verb !== "tell" && verb !== "pair";

  function beginsAnother(link: number): boolean {
    const from = link + lexicon.connectors.lengthAt(words, link);
    const endsInField = (name: string[]) =>
      isAt(name, link - name.length) && speech.joiners.has(words[link - name.length - 1]);
    const pressesButton = ({ verb, control }: Command) =>
      verb === "submit" ||
      (verb === "press" && isSure(find(rest.words.slice(control?.from, control?.to), all)));
    const rest = partOf(clause, from);
    if (
      names.some(endsInField) ||
      (rest.words.length <= MAX_ORDER_WORDS && commandsIn(rest).some(pressesButton))
    )
      return true;

    const at =
      range(from, words.length).find(
        (at) => !lexicon.isSmall(words[at]) && !lexicon.pageVerbs.has(words[at]),
      ) ?? -1;
    if (isMessage) return names.some((name) => isAt(name, at) && givesValue(at + name.length));
    const isOrder =
      rest.mood === "command" || range(at + 1, at + 1 + MAX_NAME_WORDS).some(givesValue);
    return (
      (from > link && isOrder) ||
      mentions(words.slice(at, at + 2).join(" "), "secret") ||
      names.some((name) => isAt(name, at))
    );
  }

  return range(text.from + 1, text.to).some(
    (at) =>
      (lexicon.connectors.has(words[at]) || isBreak(clause, at)) &&
      !isQuoted(clause, at) &&
      beginsAnother(at),
  );
}

/** Enters the text in the target. Prose keeps its last words, such as "again" or "thank you". */
export function withDictation(situation: Situation, plan: Plan, target?: Control): Plan {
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
    if (!targets.length || runsIntoAnother(situation, targets[0]?.control)) return undefined;
    return withDictation(situation, { request, targets }, targets[0]?.control);
  }
  const inFront = fields.filter(({ place }) => place === "front");
  const [only] =
    [fields.filter(({ focused }) => focused), inFront].find((each) => each.length === 1) ?? [];
  if (!only || runsIntoAnother(situation, only)) return undefined;
  return withDictation(situation, { request: { ...request, control: only.id } }, only);
};
