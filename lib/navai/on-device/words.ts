export const wordsIn = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d']+/gu) ?? [];

/** The words alone, in lower case. */
export const plain = (text: string) => wordsIn(text).join(" ");

/** Said alone far more often than any page's name, and short enough to sound like one. */
export const EVERYDAY_WORDS = `stop go up down on off left right yes yeah no okay oh um uh huh
  hey hi hello what when why well so sure wait sorry thanks now`.split(/\s+/);
