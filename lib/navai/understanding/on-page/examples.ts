import { CONTROL_LANGUAGES } from "../../languages/on-page";
import type { ControlVerb } from "../../languages/on-page/types";
import { expand } from "../../text/word-list";
import { lexiconOf } from "../lexicon";
import { wordPhrase } from "../phrases/parse";
import type { Context } from "../types";
import type { Control } from "./types";

const MAX_EXAMPLE_NAME = 30;

/** Things to say to this page's controls, the most telling first. */
export function controlExamples({ controls: page, language }: Context): string[] {
  const words = CONTROL_LANGUAGES[lexiconOf(language).code] ?? CONTROL_LANGUAGES[lexiconOf().code];
  if (!page || !words) return [];
  const say = (verb: ControlVerb, control?: string) =>
    wordPhrase(expand(words.phrases[verb][0] ?? "")[0] ?? "", (blank) =>
      blank === "control" ? control : undefined,
    );

  const near = page
    .read()
    .filter(({ place, name }) => place !== "around" && name && name.length <= MAX_EXAMPLE_NAME);
  const inFront = near.filter(({ place }) => place === "front");
  const controls = inFront.length ? inFront : near;
  const first = (verb: ControlVerb, test: (control: Control) => boolean) =>
    controls
      .filter(test)
      .slice(0, 1)
      .map(({ name }) => say(verb, name));

  return [
    ...first(
      "press",
      ({ kind, position, column }) =>
        (kind === "button" && !position && !column) || kind === "menuitem",
    ),
    ...first("choose", ({ kind, on }) => ["tab", "radio", "option"].includes(kind) && !on),
    ...first("search", ({ kind }) => kind === "search"),
    ...first("sort", ({ kind, column }) => kind === "button" && !!column),
    ...first("type", ({ kind }) => kind === "field"),
    ...first("turn_on", ({ kind, on }) => (kind === "checkbox" || kind === "switch") && !on),
    ...(controls.some(({ kind, position }) => kind === "link" && position === 1)
      ? [say("open", words.firstRow)]
      : []),
    ...(inFront.length ? [say("close")] : []),
    ...(controls.some(({ kind }) => kind !== "heading") ? [say("show_numbers")] : []),
  ];
}
