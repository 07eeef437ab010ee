import { distance, toCosts, type Costs } from "./distance";
import { soundOfAll } from "./sound";

const isVowel = (letter: string) => "aeiouy".includes(letter);
const areIn = (list: string, a: string, b: string) => list.includes(a + b) || list.includes(b + a);

const KEYBOARD = "qwertyuiop,asdfghjkl,zxcvbnm";
const TYPING = toCosts(
  (a, b) => ((isVowel(a) && isVowel(b)) || areIn(KEYBOARD, a, b) ? 0.8 : 1),
  () => 0.9,
);

/** Pairs of consonants that are easy to mishear for each other. */
const CONFUSED = "pb,td,kg,fv,bv,pf,mn,lr,sS,jS,Tf,Ts,Tt,Td,tk,tp,wv,wl";
const HEARING = toCosts(
  (a, b) => (isVowel(a) && isVowel(b) ? 0.35 : areIn(CONFUSED, a, b) ? 0.4 : 1),
  (letter) => (isVowel(letter) || "hwr".includes(letter) ? 0.5 : 0.8),
);

function likeness(a: string, b: string, costs: Costs, floor: number, doubt: number): number {
  const longer = Math.max(a.length, b.length);
  if (Math.min(a.length, b.length) <= longer * Math.max(0.55, floor)) return 0;
  return Math.max(0, 1 - (distance(a, b, costs, longer * (1 - floor) - doubt) + doubt) / longer);
}

/** From 0 to 1. What lies below `floor` may be given as 0, which is quicker. */
export const spellingLikeness = (a: string, b: string, floor = 0) =>
  likeness(a, b, TYPING, floor, 0);

/** The same for two results of `soundOfAll`. Short words sound alike by chance, so score less. */
export const soundLikeness = (a: string, b: string, floor = 0) =>
  likeness(a, b, HEARING, floor, 0.35);

/** At most one slight slip of the ear apart, like "add" and "at". */
export const soundsTheSame = (a: string, b: string) =>
  distance(soundOfAll([a]), soundOfAll([b]), HEARING, 0.5) < 0.5;

/** "unsubscribe" and "helpful" are other words than "subscribe" and "help", not slips. */
export function isBuiltOn(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  const extra = long.length - short.length;
  return (extra >= 2 && long.endsWith(short)) || (extra >= 3 && long.startsWith(short));
}
