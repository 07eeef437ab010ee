import { DATE_LANGUAGES } from "../../../languages/values/dates";
import { expand } from "../../../text/word-list";
import { fold } from "../../../text/words";
import { perLanguage, toTable } from "../words";

/** A template's `{h}`, "3:30", "5th", a number or a word. */
const TOKEN = /\{-?[hm]+\}|\d+(?::\d\d)+|\d+(?:(?:st|nd|rd|th|o)\b)?|\p{L}+/gu;

/** A language's date words, ready to use. */
export const dateWordsOf = perLanguage(({ code }) => {
  const { words: table = {}, times = {}, ...rest } = DATE_LANGUAGES[code] ?? {};
  const entryAt = toTable(table);

  /** The words that the table knows become English. Numbers stay as they were said. */
  function translate(text: string): string[] {
    const words = fold(text).match(TOKEN) ?? [];
    const english: string[] = [];
    for (let at = 0; at < words.length;) {
      const { key, length } = entryAt(words, at) ?? { key: words[at] ?? "", length: 1 };
      english.push(...key.split(" ").filter(Boolean));
      at += length;
    }
    return english;
  }

  const templates = Object.entries(times).flatMap(([list, minutes]) =>
    list
      .split(",")
      .flatMap(expand)
      .map((template) => ({ parts: translate(template), minutes })),
  );
  return { ...rest, translate, templates };
});
