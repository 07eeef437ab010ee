import type { NavaiRoute } from "../../../lib/navai/routes/types";

const list = (words: string) => words.split(/\s+/);
const TOPICS = list(`billing shipping customer supplier warehouse payroll marketing security
  network product contract travel training support finance inventory campaign partner vehicle tax`);
const THINGS = list(`reports settings history alerts requests budgets documents members schedule
  invoices policies forecasts approvals templates messages exports reviews targets devices notes
  archive calendar permissions statistics dashboard`);
const PLACES = list("north south europe asia retail online internal global regional legacy");

export function makeRoutes(count: number): NavaiRoute[] {
  const names = PLACES.flatMap((place) =>
    THINGS.flatMap((thing) => TOPICS.map((topic) => [place, topic, thing])),
  );
  // A stride with no factor in common with the length visits every name once, well mixed.
  return Array.from({ length: count }, (_, at) => {
    const [place, topic, thing] = names[(at * 1237) % names.length] ?? [];
    return {
      name: `${place} ${topic} ${thing}`,
      path: `/${place}/${topic}/${thing}`,
      description: `The ${thing} of the ${place} ${topic} team.`,
      synonyms: [`${topic} ${thing} ${at}`],
    };
  });
}

/** As a real app's: half of the pages are a list's items, and every third list is guarded. */
export const makeApp = (count: number): NavaiRoute[] =>
  makeRoutes(count / 2).flatMap((route, at) => {
    const guard = at % 3 === 2 ? { roles: ["admin"] } : {};
    const item = { name: `${route.name} item`, path: `${route.path}/[id]`, description: "" };
    return [{ ...route, ...guard }, item];
  });
