import type { QuestionLanguage } from "../../languages/questions/types";
import { MAX_CHOICES } from "../scores";
import type { Answer } from "./answer";
import type { PageContent } from "./types";

type Replies = QuestionLanguage["replies"];

const MAX_PARTS = 10;
/** Up to 600 characters: all of it, else whole sentences, else whole words. */
const OPENING = /^(.{0,600}$|.{200,599}[.?!](?= )|.{1,600}(?= )|.{600})/su;

export const asSentence = (text: string) => (/[.?!:…][)"”]?$/.test(text) ? text : `${text}.`);

function shorten(text: string): string {
  const opening = OPENING.exec(text)?.[0] ?? "";
  return opening === text ? text : `${opening} …`;
}

function wordItem(item: Answer["items"][number], { closed, states }: Replies): string {
  const text = shorten(item.text);
  if ("title" in item) {
    const title = item.title && item.title.replace(/[^.?!:]$/, "$&:");
    return text ? `${title} ${text}`.trim() : closed(item.title);
  }
  if (!("label" in item)) return text;
  const name = [item.row, item.label].filter(Boolean).join(", ");
  const value = Object.entries(states ?? {}).find(([state]) => state === text)?.[1] ?? text;
  return name ? `${name}: ${value}` : value;
}

/** The page's own words, each value with its label. */
export function wordAnswer({ items }: Answer, page: PageContent, replies: Replies): string {
  if (!items.length) {
    const names = page.parts.slice(0, MAX_PARTS).join("; ");
    const parts = names && replies.parts(page.parts.length > MAX_PARTS ? `${names} …` : names);
    return [page.title, parts].filter(Boolean).map(asSentence).join(" ") || replies.notSaid;
  }
  const texts = [...new Set(items.map((item) => asSentence(wordItem(item, replies))))];
  return texts.length > MAX_CHOICES ? replies.several(texts.length) : texts.join(" ");
}
