import { hasValue, type Params } from "../../routes/fill";
import { keptParams, type OpenPage } from "../../routes/open-page";
import { optionsOf } from "../../routes/param-schema";
import { lastParamOf } from "../../routes/paths";
import type { NavaiRoute } from "../../routes/types";
import { range } from "../../text/words";
import { saidIn, type Clause } from "../clause";
import { rankNamed, type NamedPage } from "../pages/rank";
import { fillPath } from "../pages/readings";
import { targetOf, type Target } from "../pages/target";
import type { FoundRecord, ListedLookup } from "./types";

/** A name, and the routes whose lookups to ask for it. */
export type Search = { text: string; lookups: string[] };

export type RecordQuery = Search & {
  /** The page that was named, which is a record's own or lies below it, and its other values. */
  page?: NavaiRoute;
  params: Params;
  /** Records to find first, the outermost first: Apollo in "project Apollo issue 12". */
  within?: Search[];
  /** The request was an address or a slug, and so holds a value where others hold a name. */
  isLiteral?: boolean;
};

/** A longer stretch is a sentence, and no record's name. */
const MAX_NAME_WORDS = 8;
const MAX_SPOKEN_WORDS = 5;
const SLUG = /^[a-z\d]+([-_][a-z\d]+)+$/;

/** The lookups that fill a parameter of this route, the outermost first. */
export const lookupsOf = ({ path }: NavaiRoute, lookups: readonly ListedLookup[] = []) =>
  lookups
    .map(({ route }) => route)
    .filter((route) => path.startsWith(route) && /^($|[/?#])/.test(path.slice(route.length)))
    .sort((a, b) => a.length - b.length);

/** Speech leaves the device only as a short request: a command, or a wish with the page's word. */
export function mayBeSent({ words, lexicon, starts, core, content }: Clause, namesPage: boolean) {
  const { commands, wishes, subjects, auxiliaries } = lexicon;
  const isWish = namesPage && starts.some((at) => wishes.lengthAt(words, at));
  const goesOn = range(content[0] ?? 0, core.to).some(
    (at) => subjects.has(words[at]) || auxiliaries.has(words[at]),
  );
  return (
    (isWish || commands.lengthAt(words, core.from) > 0) &&
    !goesOn &&
    content.length <= MAX_SPOKEN_WORDS
  );
}

function textAt(clause: Clause, places: number[]): string | undefined {
  const span = { from: places[0] ?? 0, to: (places[places.length - 1] ?? -1) + 1 };
  return places.length && span.to - span.from <= MAX_NAME_WORDS ? saidIn(clause, span) : undefined;
}

/** The meaningful words that are neither the page's name nor its values. */
function leftOver(clause: Clause, { match }: NamedPage, { values }: Target) {
  const { tokens, content, words, lexicon } = clause;
  const inValues = Object.values(values).flatMap(({ used }) =>
    used.map((word) => tokens.indexOf(word)),
  );
  const used = [...range(match?.from ?? 0, match?.to ?? words.length), ...inValues];
  const places = content.filter((at) => !used.includes(at) && !lexicon.particles.has(words[at]));
  const isSplit = used.some((at) => at > Math.min(...places) && at < Math.max(...places));
  return { count: places.length, text: isSplit ? undefined : textAt(clause, places) };
}

/** A search for each value that was given and that is not known to exist, the outermost first. */
function searchesFor({ route, params }: Target, own: string[], open: OpenPage): Search[] {
  const kept = keptParams(route, open);
  return own.flatMap((lookup) => {
    const param = lastParamOf(lookup);
    const text = params[param] ?? "";
    const isKnown = text === kept[param] || optionsOf(route.params?.[param])?.includes(text);
    return hasValue(params, param) && !isKnown ? { text, lookups: [lookup] } : [];
  });
}

/** The words of a request that may be a record's name: "Apollo" in "open the Apollo project". */
export function recordQueryIn(
  clause: Clause,
  open: OpenPage,
  all: readonly ListedLookup[],
  given: Params = {},
): RecordQuery | undefined {
  const lookups = all.filter(({ route }) => open.routes.some(({ path }) => path === route));
  if (!lookups.length) return undefined;
  const { pages, sure, isLiteral } = rankNamed(clause, open.routes);
  const [named] = pages;

  if (named && sure) {
    const target = targetOf(named, pages, clause, open, given);
    const { route: page, params } = target;
    const own = lookupsOf(page, lookups);
    const searches = searchesFor(target, own, open);
    const left = leftOver(clause, named, target);
    const unsaid = own.filter((lookup) => !hasValue(params, lastParamOf(lookup))).pop();
    if (left.text && unsaid) searches.push({ text: left.text, lookups: [unsaid] });

    if (!left.count || (left.text && unsaid)) {
      const search = searches.sort((a, b) => `${a.lookups}`.length - `${b.lookups}`.length).pop();
      const isAddress = (isLiteral && !Object.keys(given).length) || SLUG.test(search?.text ?? "");
      return (
        search && {
          ...search,
          page,
          params,
          within: isAddress ? [] : searches,
          isLiteral: isAddress,
        }
      );
    }
  }
  const text = isLiteral ? undefined : textAt(clause, clause.content);
  return text ? { text, lookups: lookups.map(({ route }) => route), params: {} } : undefined;
}

/** Each record with its address. Records that share a name are told apart by their values. */
export function choicesOf(records: FoundRecord[], query: RecordQuery, open: OpenPage) {
  return records.flatMap((record) => {
    const page = query.page ?? open.routes.find(({ path }) => path === record.route);
    const plan = page && fillPath(page, { ...query.params, ...record.params }, open);
    if (!page || !plan?.ok) return [];
    const hasTwin = records.some((other) => other !== record && other.name === record.name);
    const name = hasTwin
      ? `${record.name} (${record.params[lastParamOf(record.route)]})`
      : record.name;
    return { name: page.path === record.route ? name : `${name} ${page.name}`, path: plan.path };
  });
}
