export const wordsIn = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d']+/gu) ?? [];

/** The words alone, in lower case. */
export const plain = (text: string) => wordsIn(text).join(" ");

/** Said alone far more often than any page's name, and short enough to sound like one. */
export const SHORT_WORDS = "stop go up down on off left right wait sorry thanks".split(" ");

/** The same, but the model also writes these for a word that it cannot make out. */
export const FILLERS = "yes yeah no don't okay oh um uh huh hey hi hello what when so sure".split(
  " ",
);

export const EVERYDAY_WORDS = [...SHORT_WORDS, ...FILLERS];
