import { isSure } from "../find";
import { nearest, takesProse } from "../roles";
import { isCalled, mentions, reworded } from "../speech";
import type { Control } from "../types";
import { withDictation } from "./type";
import type { Plan, Planner } from "./types";

const same = (control: Control) => control;

const pointing = (controls: Control[]) =>
  controls.map((control) => ({ control, fit: "whole" as const, inName: 0, inRow: 0, from: 0 }));

/** "save it": a button of that name, or else the one that sends the form. */
export const planSubmit: Planner = ({ clause, all, find }) => {
  const buttons = all.filter(({ kind, position }) => kind === "button" && !position);
  const verb = clause.words.filter((word) => mentions(word, "submit"));
  const named = find(verb, buttons).filter(({ fit }) => fit === "whole" || fit === "start");
  const sending = nearest(
    buttons.filter(({ submits }) => submits),
    same,
  );
  const saving = sending.filter((each) => isCalled(each, "submit"));
  const targets = named.length ? named : pointing(saving.length ? saving : sending);
  return targets.length ? { request: { action: "send" }, targets, certainty: "likely" } : undefined;
};

/** "reply saying thanks" */
export const planSend: Planner = (situation) => {
  const prose = situation.all.filter(takesProse);
  const boxes = prose.filter((each) => isCalled(each, "message"));
  const targets = pointing(nearest(boxes, same));
  const plan: Plan = { request: { action: "send" }, targets, certainty: "likely" };
  return targets.length ? withDictation(situation, plan, targets[0]?.control) : undefined;
};

/** "add a task called laundry" */
export const planCreate: Planner = (situation) => {
  const { words, said, clause, from, find } = situation;
  const starters = situation.all.filter(({ kind }) => /^(button|link|field)$/.test(kind));
  const targets = find([...reworded(clause.words.slice(from, from + 1)), ...words], starters);
  if (!isSure(targets) || targets[0]?.inRow) return undefined;
  return { request: { action: "create", text: said }, targets };
};
