import { isFigure, isTrend } from "./figures";
import type { Layout } from "./layout";
import { BETWEEN } from "./lines";
import { isName, type Snippet } from "./snippets";

/** A value and the texts that may name it. `box` holds them all. */
export type Card = { labels: Snippet[]; value: Snippet; text: string; box?: Element };

/** A card may have a name, a badge and a description before its figure. */
const MAX_LABELS = 3;

const isWords = ({ text, pair }: Snippet) => !!pair || !isFigure(text);
const isLoose = (snippet: Snippet) => isWords(snippet) && !snippet.pair;
const mayBeLabel = (snippet: Snippet) =>
  isLoose(snippet) && isName(snippet.text) && !snippet.text.includes("@");
const isToggle = (snippet?: Snippet) => /^(on|off)$/.test(snippet?.line.value ?? "");

/** The texts that come just before a place, back to the last value. */
function runBefore(end: number, held: Snippet[]): Snippet[] {
  const run = held.slice(Math.max(0, end - MAX_LABELS), end);
  return run.slice(run.findLastIndex((each) => !isLoose(each)) + 1);
}

/** The words before a figure or, in a box that begins with a figure, the ones after it. */
function wordsBeside(figure: Snippet, held: Snippet[]): Snippet[] {
  const at = held.indexOf(figure);
  const opener = held.find(({ text }) => !isTrend(text));
  if (opener && !isWords(opener)) {
    const next = held.slice(at).find(isWords);
    return next ? [next] : [];
  }
  return runBefore(held.slice(0, at).findLastIndex(isWords) + 1, held);
}

/** A label goes to the figure that stands out most, which leaves none for a badge beside it. */
function figureCards(snippets: Snippet[], { around, prominenceOf }: Layout): Card[] {
  const weightOf = (figure: Snippet) => (isTrend(figure.text) ? 0 : prominenceOf(figure));
  const cards = new Map<Snippet, Card>();
  const figures = snippets.filter((each) => !isWords(each));
  for (const figure of figures.sort((a, b) => weightOf(b) - weightOf(a))) {
    const { box, held = [] } = around(figure).find(({ held }) => held.some(isWords)) ?? {};
    const words = wordsBeside(figure, held);
    const nearest = words.at(-1) ?? figure;
    const rival = cards.get(nearest);
    const isOwnBox = held.filter(isWords).length <= MAX_LABELS;
    if (!rival) {
      const labels = words.filter(mayBeLabel);
      cards.set(nearest, {
        labels,
        value: figure,
        text: figure.text,
        box: isOwnBox ? box : figure.source,
      });
    } else if (rival.box === box && weightOf(rival.value) === weightOf(figure)) {
      rival.text += BETWEEN + figure.text;
    }
  }
  return [...cards.values()];
}

/** Labels with words for values: after a colon, two to a box, or by turns in a grid. */
function wordCards(snippets: Snippet[], { around, lookOf }: Layout): Card[] {
  return snippets.flatMap((label): Card | [] => {
    if (!mayBeLabel(label)) return [];
    const { held = [] } = around(label).find(({ held }) => held.length > 1) ?? {};
    const at = held.indexOf(label);
    const value = held[at + 1];
    if (!value || !isLoose(value)) return [];
    const takesTurns = (each: Snippet, place: number) =>
      lookOf(each) === lookOf(place % 2 ? value : label);
    const isPair = held.length === 2 && label.source.localName !== "li";
    const isGrid = () =>
      at % 2 === 0 &&
      held.length % 2 === 0 &&
      lookOf(label) !== lookOf(value) &&
      held.every(takesTurns);
    // A sentence under a title is a section.
    const isValue = isName(value.text) && !/[.!?]\)?$/.test(value.text) && (isPair || isGrid());
    return isValue || label.text.endsWith(":")
      ? { labels: [label], value, text: value.text, box: value.source }
      : [];
  });
}

/** A run of radio buttons or checkboxes holds the ones that are on. */
function choiceCards(snippets: Snippet[]): Card[] {
  return snippets.flatMap((value, at): Card | [] => {
    if (isToggle(snippets[at - 1]) || !isToggle(value) || !isToggle(snippets[at + 1])) return [];
    const end = snippets.findIndex((each, place) => place > at && !isToggle(each));
    const on = snippets
      .slice(at, end < 0 ? undefined : end)
      .filter(({ line }) => line.value === "on");
    const text = on.map(({ pair }) => pair?.[0]).join(", ") || "(empty)";
    const labels = runBefore(at, snippets).filter(mayBeLabel);
    return labels.length ? { labels, value, text, box: labels[0]?.source } : [];
  });
}

/** Pairs values with their labels by the boxes that they share. */
export function cardsIn(snippets: Snippet[], layout: Layout): Card[] {
  const cards = [...figureCards(snippets, layout), ...choiceCards(snippets)];
  const taken = new Set(cards.flatMap(({ labels }) => labels));
  // The words beside a field's label are a hint.
  const fields = new Set(snippets.map(({ line }) => line.label));
  const isFree = ({ labels }: Card) =>
    !labels.some((label) => taken.has(label) || fields.has(label.text));
  return [...cards, ...wordCards(snippets, layout).filter(isFree)];
}
