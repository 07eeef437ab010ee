// Times the matcher on short and long lists.
import { resolveNavaiRoute } from "../../../lib/navai/routes/resolve";
import type { NavaiRoute } from "../../../lib/navai/routes/types";
import { rankRecords } from "../../../lib/navai/understanding/records/rank";
import { makeRoutes } from "./lists";
import { percentile, timed } from "./timing";

/** The median time that a query may take, in milliseconds, by the number of routes. */
const BUDGETS = new Map([
  [50, 0.2],
  [5000, 2],
]);
const RECORDS = { count: 1000, budget: 20 };
const QUERIES_PER_KIND = 1000;

const KINDS: Record<string, (route: NavaiRoute) => string> = {
  path: ({ path }) => path,
  name: ({ name }) => name,
  sentence: ({ name }) => `Could you take me to the ${name} page?`,
  misspelt: ({ name }) => `open ${name.slice(0, -3)}${name.slice(-2)}`,
  unrelated: ({ name }) => `how long should I boil ${name.length} eggs for a picnic`,
};

export function timeRequests() {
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
}

export function timeRecords() {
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
}
