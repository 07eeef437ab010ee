/** Words and phrases with commas between them. "(can|could) you" stands for both. */
type List = string;

/** The words around a number, and those that spell out an address. None decides a sentence's language. */
export type ValueLanguage = {
  /** How each sign or letter is said. */
  signs: Record<string, List>;
  /** Letters that stand for 0 among digits. */
  zeros?: List;
  /** How an address writes the letters that do not simply lose their accent. */
  plainLetters?: Record<string, string>;
  /** What may be said before an address, and is no part of it. */
  addressLabels: List;
  currencies: List;
  /** Units that leave no doubt about the number, and those that do: a field may want minutes or hours. */
  units: List;
  measures: List;
};

export type DateLanguage = {
  /**
   * From the English that the date library reads to how it is said here. "" drops the words.
   * "@18" is a part of the day: the twelve hours from 18:00 on. "coming" is the first after today.
   */
  words: Record<string, List>;
  /**
   * Ways to tell the time, and the minutes that each adds. `{h}` is the hour, `{m}` and `{-m}` are
   * minutes after and before it, and `{mm}` is minutes said with two digits.
   */
  times: Record<List, number>;
  /** What makes an ordinal of a number, beyond those that the language lists. */
  ordinalEnding?: RegExp;
  /** The language tags in which 3/5 is in March. */
  monthFirst?: RegExp;
};
