import { readFileSync } from "node:fs";
import type { Miss } from "@/lib/navai";
import { saidIn } from "@/lib/navai/understanding/clause";
import { ACT, OFFER } from "@/lib/navai/understanding/scores";
import type { Decision } from "@/lib/navai/understanding/types";
import { hintFor } from "@/lib/pages/miss-hint";
import { toTable } from "../table";
import type { Outcome } from "./visit";

const MAX_CANDIDATES = 6;
const MOODS = {
  command: "a command",
  question: "a question or a wish",
  statement: "a statement",
  plain: "a name or an order",
};

function why({ clause, candidates }: Decision): string {
  const reading = `"${saidIn(clause)}" reads as ${MOODS[clause.mood]} (${clause.lexicon.code}).`;
  const rows = candidates
    .slice(0, MAX_CANDIDATES)
    .map(({ score, action, choice, reason, doubt }) => {
      const target = action.type === "navigate" ? choice.path : `${action.name}()`;
      return [score.toFixed(2), target, doubt ? `${reason}, but ${doubt}` : reason];
    });
  if (!rows.length) return `${reading} Nothing comes close.`;
  const scale = `From ${ACT} a candidate is acted on, and from ${OFFER} it is offered.`;
  return `${reading} ${scale}\n\n${toTable([["Score", "Candidate", "Why"], ...rows])}`;
}

function advice(miss: Miss, file: string): string {
  const { line, entry } = hintFor(miss);
  const names = (text: string) => /\bname\b/.test(text) && text.includes(`"${miss.page}"`);
  const number = readFileSync(file, "utf8").split("\n").findIndex(names) + 1;
  return `In ${number ? `${file}:${number}` : file}, add ${line} to ${entry}.`;
}

/** What happened, then why, then what in `file` would have helped. */
export function explain(outcome: Outcome, file: string): string {
  const { heard, opened, ran, approved, replies, decisions, miss } = outcome;
  const events = [
    ...heard.map((text) => ["Heard", text]),
    ...opened.map((path) => ["Opens", path]),
    ...ran.map(({ name, payload }) => ["Runs", `${name}(${JSON.stringify(payload)})`]),
    ...(approved === null ? [] : [["Answers", approved ? "yes" : "no"]]),
    ...replies.map((text) => ["Replies", text]),
  ];
  if (events.length === heard.length) events.push(["Does", "nothing"]);
  return [toTable(events), ...decisions.map(why), ...(miss ? [advice(miss, file)] : [])].join(
    "\n\n",
  );
}
