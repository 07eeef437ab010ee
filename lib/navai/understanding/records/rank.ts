import { fold, spokenForm } from "../../text/words";
import { readClause } from "../clause";
import { buildCatalog, pairsOf } from "../names/catalog";
import { matchNames, type ScoredMatch } from "../names/match";
import { nameStemOf } from "../names/stems";
import { isWordForWord } from "../names/types";
import { MAX_CHOICES } from "../scores";
import type { NavaiRecord } from "./types";

/** Indexing a name costs far more than a glance at it, so only this many are indexed. */
const SHORTLIST = 40;
const CLOSE_SPELLING = 0.8;

/** A record also answers to its own value: "42" finds "Order 42". */
const ownValueOf = ({ params }: NavaiRecord) => String(Object.values(params).pop() ?? "");

function shortlist<Entry extends NavaiRecord>(words: string[], records: Entry[]): Entry[] {
  if (records.length <= SHORTLIST) return records;
  const pairs = [...pairsOf(`${words.join(" ")} ${words.map(nameStemOf).join(" ")}`, "")];
  const glanced = records.map((record) => {
    const names = [record.name, ...(record.synonyms ?? []), ownValueOf(record)];
    const text = ` ${fold(names.join(" "))} `;
    // Of names that hold as much of the query, the shortest is the nearest.
    return {
      record,
      share: pairs.filter((pair) => text.includes(pair)).length - text.length / 1000,
    };
  });
  return glanced
    .sort((a, b) => b.share - a.share)
    .slice(0, SHORTLIST)
    .map(({ record }) => record);
}

/** The records that a query names, by the same rules as a page, and whether the first is clear. */
export function rankRecords<Entry extends NavaiRecord>(query: string, records: Entry[]) {
  const clause = readClause(query);
  const byValue = records.filter((record) => ownValueOf(record) === query);
  const entries = shortlist(clause.words, records);
  const catalog = buildCatalog(
    entries.map((record) => {
      const synonyms = [...(record.synonyms ?? []), spokenForm(ownValueOf(record))];
      return { name: record.name, synonyms, path: "", description: "" };
    }),
  );
  const { matches, sure } = matchNames(clause, catalog);
  const [best, second] = matches;
  const named = matches.flatMap(({ term }) => entries[term.position] ?? []);

  const isClose = (match: ScoredMatch) =>
    match.by === "fragment"
      ? clause.content.every((at) => match.term.stems.includes(nameStemOf(clause.words[at] ?? "")))
      : match.quality >= CLOSE_SPELLING;
  // Pages that share a name keep list order, but two records that do are two things.
  const hasTwin = !!best && second?.term.gist === best.term.gist && second.score >= best.score;
  const isClear = !!best && sure && !best.leftover && isClose(best) && !hasTwin;
  const isValue = byValue.length === 1 && !hasTwin;
  return {
    records: [...new Set([...(isValue ? byValue : []), ...named])].slice(0, MAX_CHOICES),
    sure: isValue || isClear,
    isExact: isValue || (isClear && (isWordForWord(best) || best.by === "fragment")),
  };
}
