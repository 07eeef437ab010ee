import { range } from "../../../text/words";
import type { Lexicon } from "../../lexicon";
import { readNumber, readOrdinal, readWholes } from "../../numbers";
import { dateWordsOf } from "./words";

const YEAR = /^(?:18|19|20)\d\d$/;

/** "five nineteen ninety" is 5 and 1990. */
function numbersIn(run: string[], lexicon: Lexicon): (number | string)[] {
  const yearFrom = (at: number) => readNumber(run.slice(at).join(" "), { lexicon }) ?? "";
  const cut = range(0, run.length).find((at) => YEAR.test(yearFrom(at)));
  const before = run.slice(0, cut);
  return [
    ...(readWholes(before, lexicon) ?? before),
    ...(cut === undefined ? [] : [yearFrom(cut)]),
  ];
}

function ordinalOf(word: string, lexicon: Lexicon): number | undefined {
  const { ordinalEnding } = dateWordsOf(lexicon);
  const stem = ordinalEnding?.test(word) ? word.replace(ordinalEnding, "") : "";
  return readOrdinal(word, lexicon) ?? (Number(readNumber(stem, { lexicon })) || undefined);
}

/** The words, with their days, years and amounts in digits. */
export function withDigits(words: string[], lexicon: Lexicon): string {
  const { homophones, and, cardinals } = lexicon.numbers;
  const isSpelt = (word: string) =>
    !/\d/.test(word) && !homophones.has(word) && !!readNumber(word, { lexicon });
  const done: (number | string)[] = [];
  let run: string[] = [];

  for (const word of words) {
    if (isSpelt(word) || (word === and && run.length)) {
      run.push(word);
      continue;
    }
    const ordinal = ordinalOf(word, lexicon);
    // "twenty first"
    const tens = cardinals.get(run[run.length - 1] ?? "") ?? 0;
    const isCompound = ordinal && ordinal < 10 && (tens === 20 || tens === 30);
    if (isCompound) done.push(...numbersIn(run.slice(0, -1), lexicon), tens + ordinal);
    else done.push(...numbersIn(run, lexicon), ordinal ?? word);
    run = [];
  }
  return [...done, ...numbersIn(run, lexicon)].join(" ");
}
