import { remembered } from "../remembered";
import { stemOf, UNSPACED, wordsOf } from "../text/words";
import type { Line } from "./lines";

/** A word in a line's heading or header row counts for this much of one in the line itself. */
const HEADING_WEIGHT = 0.6;
/** A line is given if it scores this share of the best line's score. */
const CUT_OFF = 0.5;
/** From this length, a word also finds longer ones: "ship" finds "shipping". */
const MIN_PREFIX = 4;
const MAX_WORDS = 20;

const stemsOf = (text: string) => wordsOf(text).map((word) => stemOf(word.text));

/** The lines that hold the query's words, the best first. A rare word counts for more. */
export function search(lines: Line[], query: string): Line[] {
  const wordsIn = remembered((line: Line) => ` ${stemsOf(line.text).join(" ")} `);
  const matches = lines.map((line) => ({ line, score: 0 }));

  for (const stem of [...new Set(stemsOf(query))].slice(0, MAX_WORDS)) {
    const isPrefix = stem.length >= MIN_PREFIX && !/\d$/.test(stem);
    const wanted = UNSPACED.test(stem) ? stem : isPrefix ? ` ${stem}` : ` ${stem} `;
    const holds = (line: Line) => wordsIn(line).includes(wanted);
    const hits = lines.map((line) =>
      holds(line) ? 1 : line.under.some(holds) ? HEADING_WEIGHT : 0,
    );
    const rarity = Math.log(1 + lines.length / (hits.filter(Boolean).length || 1));
    matches.forEach((match, at) => (match.score += rarity * hits[at]!));
  }

  const found = matches.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score);
  return found.filter(({ score }) => score >= found[0]!.score * CUT_OFF).map(({ line }) => line);
}
