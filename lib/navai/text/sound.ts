import { remembering } from "./remember";

/** English spelling, roughly as it is said. */
const SOUNDS: [RegExp, string][] = [
  [/^[kg]n/, "n"],
  [/^wr/, "r"],
  [/ph/g, "f"],
  [/igh/g, "i"],
  [/(?<=.)gh/g, ""],
  [/[ts]i(?=on)|t?ch|sh/g, "S"],
  [/th/g, "T"],
  [/wh/g, "w"],
  [/c(?=[eiy])|z/g, "s"],
  [/d?g(?=e)/g, "j"],
  [/qu/g, "kw"],
  [/[cq]/g, "k"],
  [/x/g, "ks"],
  [/(?<=[aeiouy][^aeiouy]+)e$|(?<=[aeo])w(?![aeiou])|(?<=^an)d$/g, ""],
  [/ee|ea|y/g, "i"],
  [/oo/g, "u"],
];

const remembered = remembering<string>(5000);

/** In the result, S stands for sh or ch, and T for th. */
const soundOf = (word: string) =>
  remembered(word, () =>
    SOUNDS.reduce((text, [letters, said]) => text.replace(letters, said), word),
  );

/** Speech has no spaces, double letters or clear borders between vowels. */
export const soundOfAll = (words: readonly string[]) =>
  words
    .map(soundOf)
    .join("")
    .replace(/([aeiou])[aeiou]+|(.)\2+/g, "$1$2");
