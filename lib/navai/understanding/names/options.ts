import { remembering } from "../../text/remember";
import { range, spokenForm, textsOf, wordsOf } from "../../text/words";
import { readClause, saidIn, type Clause } from "../clause";
import { buildCatalog, type Catalog } from "./catalog";
import { matchNames } from "./match";
import { isStartOf, nameStemOf } from "./stems";

/** Other names for options, as `z.enum([…]).meta({ synonyms })` gives them. */
export type Synonyms = Record<string, string[] | undefined>;

const catalogs = remembering<Catalog>(50);

/**
 * The option that the clause names, by the same rules as a page: "blue mug" for "blue-mug". `used`
 * holds the places of its words, which may leave one meaningful word over.
 */
export function findOption<Option>(
  clause: Clause,
  options: readonly Option[],
  synonyms?: Synonyms,
) {
  const all = { from: 0, to: clause.words.length };
  const exact = options.find((option) => [clause.text, saidIn(clause, all)].includes(`${option}`));
  if (exact !== undefined) return { option: exact, used: range(0, all.to), leftover: 0 };

  const entries = options.map(String).map((id) => {
    const others = synonyms?.[id];
    const names = Array.isArray(others) ? others : [];
    return { name: spokenForm(id), synonyms: names, path: "", description: "" };
  });
  const { matches, sure } = matchNames(
    clause,
    catalogs(JSON.stringify(entries), () => buildCatalog(entries)),
  );
  const [best] = matches;
  const option = best && options[best.term.position];
  if (!sure || !best || option === undefined || best.leftover > 1) return undefined;
  return { option, used: range(best.from, best.to), leftover: best.leftover };
}

export const nearestOption = <Option>(text: string, options: readonly Option[]) =>
  findOption(readClause(text), options)?.option;

/** A number or free text may always go on, and so may "blue" when "blue green" is an option. */
export function valueMayGoOn({ words, core }: Clause, value: unknown, options: readonly unknown[]) {
  if (typeof value !== "string" || !options.length || /\d/.test(value)) return true;
  const wordsIn = (text: string) => textsOf(wordsOf(text));
  const chosen = wordsIn(value).map(nameStemOf);
  const said = words.slice(0, core.to).map(nameStemOf).slice(-chosen.length);
  if (`${said}` !== `${chosen}`) return true;
  return options.some((option) => isStartOf(chosen, wordsIn(String(option))));
}
