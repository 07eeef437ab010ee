// Times the matcher on short and long lists: npm run bench:routes
import { cpus } from "node:os";
import { resolveNavaiRoute } from "../../lib/navai/routes/resolve";
import type { NavaiRoute } from "../../lib/navai/routes/types";
import { rankRecords } from "../../lib/navai/understanding/records/rank";

/** The median time that a query may take, in milliseconds, by the number of routes. */
const BUDGETS = new Map([
  [50, 0.2],
  [5000, 2],
]);
const RECORDS = { count: 1000, budget: 20 };
const QUERIES_PER_KIND = 1000;

const list = (words: string) => words.split(/\s+/);
const TOPICS = list(`billing shipping customer supplier warehouse payroll marketing security
  network product contract travel training support finance inventory campaign partner vehicle tax`);
const THINGS = list(`reports settings history alerts requests budgets documents members schedule
  invoices policies forecasts approvals templates messages exports reviews targets devices notes
  archive calendar permissions statistics dashboard`);
const PLACES = list("north south europe asia retail online internal global regional legacy");

function makeRoutes(count: number): NavaiRoute[] {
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

const KINDS: Record<string, (route: NavaiRoute) => string> = {
  path: ({ path }) => path,
  name: ({ name }) => name,
  sentence: ({ name }) => `Could you take me to the ${name} page?`,
  misspelt: ({ name }) => `open ${name.slice(0, -3)}${name.slice(-2)}`,
  unrelated: ({ name }) => `how long should I boil ${name.length} eggs for a picnic`,
};

function timed<Result>(run: () => Result): [number, Result] {
  const start = performance.now();
  const result = run();
  return [performance.now() - start, result];
}

const percentile = (times: number[], share: number) =>
  Number([...times].sort((a, b) => a - b)[Math.floor(times.length * share)]?.toFixed(3));

console.log(`${cpus()[0]?.model}, Node ${process.version}. Times are in milliseconds.`);
for (const [count, budget] of BUDGETS) {
  const routes = makeRoutes(count);
  const [indexing] = timed(() => resolveNavaiRoute("first query", routes));
  const all: number[] = [];

  const rows = Object.entries(KINDS).map(([kind, toInput]) => {
    const run = () =>
      Array.from({ length: QUERIES_PER_KIND }, (_, at) => {
        const route = routes[(at * 7) % count]!;
        const input = toInput(route);
        const [time, path] = timed(() => resolveNavaiRoute(input, routes));
        return { time, isRight: path === (kind === "unrelated" ? null : route.path) };
      });
    run(); // Warms up the compiler.
    const results = run();
    const times = results.map(({ time }) => time);
    all.push(...times);
    const right = `${results.filter(({ isRight }) => isRight).length}/${results.length}`;
    return { kind, median: percentile(times, 0.5), p95: percentile(times, 0.95), right };
  });

  const median = percentile(all, 0.5);
  console.log(
    `\n${count} routes: indexed in ${indexing.toFixed(0)}, median ${median} (budget ${budget})`,
  );
  console.table(rows);
  if (median >= budget) process.exitCode = 1;
}

// A lookup's answer is new each time, so nothing is indexed ahead.
const records = makeRoutes(RECORDS.count).map(({ name }, id) => ({ name, params: { id } }));
const rankings = records.slice(0, 200).map(({ name }, at) => {
  const query = at % 2 ? name : `${name.slice(0, -3)}${name.slice(-2)}`;
  const [time, { sure, records: found }] = timed(() => rankRecords(query, records));
  return { time, isRight: sure && found[0]?.name === name };
});
const [median, p95] = [0.5, 0.95].map((share) =>
  percentile(
    rankings.map(({ time }) => time),
    share,
  ),
);
const right = `${rankings.filter(({ isRight }) => isRight).length}/${rankings.length} right`;
console.log(
  `\n${RECORDS.count} records: median ${median}, p95 ${p95} (budget ${RECORDS.budget}), ${right}`,
);
if (median >= RECORDS.budget) process.exitCode = 1;
