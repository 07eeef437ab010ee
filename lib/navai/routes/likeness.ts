/** What each kind of slip costs, where 1 is an unrelated letter. */
type Costs = {
  swap(a: string, b: string): number;
  skip(letter: string, previous: string): number;
};

const isVowel = (letter: string) => "aeiouy".includes(letter);
const TRANSPOSITION = 0.7;

const KEYS = "qwertyuiopoiuytrewq asdfghjklkjhgfdsa zxcvbnmnbvcxz";

const TYPING: Costs = {
  swap: (a, b) => ((isVowel(a) && isVowel(b)) || KEYS.includes(a + b) ? 0.8 : 1),
  skip: (letter, previous) => (letter === previous ? 0.5 : 0.9),
};

/** Consonants that are easy to mishear for each other. S stands for sh or ch, and T for th. */
const NEIGHBOURS = "pb td kg fv bv pf mn lr sS jS Tf Ts Tt Td tk tp wv wl".split(" ");
const CONFUSED = new Set(NEIGHBOURS.flatMap((pair) => [pair, pair.charAt(1) + pair.charAt(0)]));

const HEARING: Costs = {
  swap: (a, b) => (isVowel(a) && isVowel(b) ? 0.35 : CONFUSED.has(a + b) ? 0.4 : 1),
  skip: (letter) => (isVowel(letter) || "hwr".includes(letter) ? 0.5 : 0.8),
};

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

export const soundOf = (word: string) =>
  SOUNDS.reduce((sound, [letters, said]) => sound.replace(letters, said), word);

/** Speech has no spaces, double letters or clear borders between vowels. */
export const runTogether = (sounds: readonly string[]) =>
  sounds.join("").replace(/([aeiou])[aeiou]+|(.)\2+/g, "$1$2");

/** Edit distance with weighted edits, in which two letters may also trade places. */
function distance(a: string, b: string, costs: Costs): number {
  const skips = b.split("").map((letter, at) => costs.skip(letter, b.charAt(at - 1)));
  let total = 0;
  let row = [0, ...skips.map((cost) => (total += cost))];
  let above = row;
  for (let i = 0; i < a.length; i++) {
    const letter = a.charAt(i);
    const skip = costs.skip(letter, a.charAt(i - 1));
    const next = [row[0]! + skip];
    for (let j = 0; j < b.length; j++) {
      const swap = letter === b[j] ? 0 : costs.swap(letter, b.charAt(j));
      let cost = Math.min(row[j]! + swap, row[j + 1]! + skip, next[j]! + skips[j]!);
      if (i && j && letter === b[j - 1] && a[i - 1] === b[j]) {
        cost = Math.min(cost, above[j - 1]! + TRANSPOSITION);
      }
      next.push(cost);
    }
    above = row;
    row = next;
  }
  return row[b.length]!;
}

function likeness(a: string, b: string, costs: Costs, doubt: number): number {
  const longer = Math.max(a.length, b.length);
  if (Math.min(a.length, b.length) <= longer * 0.55) return 0;
  return 1 - (distance(a, b, costs) + doubt) / longer;
}

/** From 0 to 1. */
export const spellingLikeness = (a: string, b: string) => likeness(a, b, TYPING, 0);

/** From 0 to 1, for results of `runTogether`. Short words sound alike by chance, so score less. */
export const soundLikeness = (a: string, b: string) => likeness(a, b, HEARING, 0.35);

/** At most one slight slip of the ear apart, like "add" and "at". */
export const soundsTheSame = (a: string, b: string) =>
  distance(runTogether([soundOf(a)]), runTogether([soundOf(b)]), HEARING) <= 0.4;

/** "unsubscribe" and "helpful" are other words than "subscribe" and "help", not slips. */
export function isBuiltOn(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  const extra = long.length - short.length;
  return (extra >= 2 && long.endsWith(short)) || (extra >= 3 && long.startsWith(short));
}
