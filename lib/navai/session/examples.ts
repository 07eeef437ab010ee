import { paramsOf, routeAt } from "../routes/paths";
import type { AppFunction } from "../tools/functions";
import type { Toolbox } from "../tools/toolbox";
import { page } from "./page";
import type { Replies } from "./replies";

/** Things to say here, the page's own first. A blank with no fixed values reads "…". */
export function listExamples(toolbox: Toolbox, replies: Replies): string[] {
  const phrasesOf = (wanted: (source: string) => boolean) =>
    toolbox
      .functions()
      .filter(({ source }) => wanted(source))
      .flatMap(firstPhrase);
  const here = routeAt(page.get().path ?? "", toolbox.routes())?.route;
  const elsewhere = toolbox
    .routes()
    .filter((route) => route !== here && !paramsOf(route.path).length)
    .map(({ name }) => replies.goTo(name));

  return [
    ...phrasesOf((source) => source === "page"),
    ...elsewhere.slice(0, 3),
    ...phrasesOf((source) => source !== "page" && source !== "built-in").slice(0, 6),
    ...phrasesOf((source) => source === "built-in"),
  ];
}

function firstPhrase({ phrases = [], parameters }: AppFunction): string[] {
  const sample = (_: string, field: string) =>
    String(parameters?.properties?.[field]?.enum?.[0] ?? "…");
  return phrases.slice(0, 1).map((phrase) => phrase.replace(/\{(\w+)\}/g, sample));
}
