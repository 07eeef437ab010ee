import type { NavaiRoute } from "../../routes/types";
import { stemOf, textsOf, wordsOf } from "../../text/words";
import type { Lexicon } from "../lexicon";
import { catalogOf, file, type Catalog } from "../names/catalog";

/** All that is written about one page or function. */
export type Topic = { names: string[]; description: string; examples: string[] };

export type Field = "name" | "description" | "examples";

/** One topic's use of one stem: in its weightiest field, how often, and in which forms. */
export type Use = { position: number; stem: string; field: Field; count: number; forms: string[] };

export type Topics = ReturnType<typeof indexTopics>;

export function indexTopics(topics: Topic[], lexicon: Lexicon) {
  const wordsIn = (text: string) => [...new Set(textsOf(wordsOf(text)))];
  const uses = new Map<string, Use[]>();
  /** The topics that give these very words as an example. */
  const byExample = new Map<string, number[]>();

  const entries = topics.map(({ names, description, examples }, position) => {
    const own = new Map<string, Use>();
    function note(field: Field, text: string): string[] {
      return wordsIn(text).map((word) => {
        const stem = lexicon.stem(word);
        const use = own.get(stem) ?? { position, stem, field, count: 0, forms: [] };
        own.set(stem, { ...use, count: use.count + 1, forms: [...use.forms, stemOf(word)] });
        return stem;
      });
    }
    const [name = []] = names.map((text) => note("name", text));
    const texts = [
      [...name, ...note("description", description)],
      ...examples.map((text) => note("examples", text)),
    ];
    for (const [stem, use] of own) file(uses, [stem], use);
    file(
      byExample,
      examples.map((text) => textsOf(wordsOf(text)).join(" ")),
      position,
    );

    const meaningful = (text: string) => wordsIn(text).filter((word) => !lexicon.isSmall(word));
    return {
      /** The stems of each name, without its small words. */
      names: names.map((text) => meaningful(text).map(lexicon.stem)).filter(({ length }) => length),
      /** The stems of the description, and of each example. */
      texts: texts.map((stems) => [...new Set(stems)]),
    };
  });

  const byInitial = new Map<string, string[]>();
  for (const stem of uses.keys()) file(byInitial, [stem.charAt(0)], stem);
  const withExamples = topics.filter(({ examples }) => examples.length).length;
  const shareWithExamples = withExamples / (topics.length || 1);
  return { entries, uses, byInitial, byExample, shareWithExamples };
}

const indexes = new WeakMap<Catalog, Map<Lexicon, Topics>>();

/** Built once for each list and language. */
export function routeTopics(routes: readonly NavaiRoute[], lexicon: Lexicon): Topics {
  const catalog = catalogOf(routes);
  const byLanguage = indexes.get(catalog) ?? new Map<Lexicon, Topics>();
  const toTopic = ({ name, synonyms, description = "", examples }: Catalog["entries"][number]) => {
    return { names: [name, ...synonyms], description, examples };
  };
  const topics = byLanguage.get(lexicon) ?? indexTopics(catalog.entries.map(toTopic), lexicon);
  indexes.set(catalog, byLanguage.set(lexicon, topics));
  return topics;
}
