// Checks that time grows no faster than the input. Each figure is a ratio within one run.
import assert from "node:assert/strict";
import { z } from "zod";
import { createNavaiHandlers, defineLookup } from "../../../lib/navai/server";
import { listExamples } from "../../../lib/navai/session/examples";
import { REPLIES } from "../../../lib/navai/session/replies";
import { understand } from "../../../lib/navai/understanding/understand";
import { entriesFor } from "../../../lib/pages/menu";
import { menuTree } from "../../../lib/pages/menu-tree";
import { makeApp } from "./lists";
import { fastestOf } from "./timing";

/** What ten times the input may cost. */
const MAX_RATIO = 15;

/** `prepare` gives the work to time, which checks its own result so that it cannot be skipped. */
type Case = { name: string; size: number; prepare(size: number): () => unknown };

/** A page that is not listed, for which the whole list is searched. */
const from = "/north/billing/reports/7/unlisted";
const contextFor = (count: number) => ({
  routes: makeApp(count),
  functions: [],
  spoken: false,
  from,
});

/** A request that repeats its middle. A value that a schema refuses is tried in every language. */
const repeated = (start: string, middle: string, end: string) => (count: number) => {
  const context = contextFor(50);
  for (const name of ["order", "show"]) {
    const params = { id: z.coerce.number() };
    context.routes.push({ name, path: `/${name}s/[id]`, description: "", params });
  }
  const request = start + middle.repeat(count) + end;
  // Text over the limit is not read at all.
  return () => assert.ok(understand(request, { ...context }).clause.words.length);
};

const CASES: Case[] = [
  {
    name: "the menu, by routes",
    size: 2000,
    prepare(count) {
      const routes = makeApp(count);
      return () => assert.ok(menuTree(entriesFor(null, routes), { from }).length);
    },
  },
  {
    name: "the examples, by routes",
    size: 2000,
    prepare(count) {
      const context = contextFor(count);
      // Pages that need a value come first, so that all of those are tried.
      context.routes.sort((a, b) => Number(b.path.endsWith("]")) - Number(a.path.endsWith("]")));
      return () => assert.equal(listExamples({ ...context }, REPLIES).length, 3);
    },
  },
  {
    name: "a guest's functions, by routes",
    size: 5000,
    prepare(count) {
      const routes = makeApp(count);
      const items = defineLookup({ route: routes[1]!.path, public: true, find: () => [] });
      const lookupModuleLoaders = { "items.ts": async () => ({ items }) };
      const { listFunctions } = createNavaiHandlers({ routes, lookupModuleLoaders });
      return async () => {
        const response = await listFunctions(new Request("http://localhost/navai/functions"));
        assert.equal((await response.json()).lookups.length, 1);
      };
    },
  },
  {
    name: "ten steps, by routes",
    size: 5000,
    prepare(count) {
      const context = contextFor(count);
      const steps = context.routes
        .slice(0, 10)
        .map(({ name }, at) => `open ${name} ${at % 2 ? at : ""}`);
      return () => {
        const decision = understand(steps.join(" and "), { ...context });
        assert.equal(decision.type === "act" && decision.steps.length, 10);
      };
    },
  },
  { name: "a number word, by repeats", size: 20, prepare: repeated("order ", "dreizehn", "x") },
  { name: "a long value, by words", size: 490, prepare: repeated("order", " 1", "") },
  { name: "a repeated verb, by words", size: 190, prepare: repeated("open", " show", " a play") },
];

export async function timeGrowth() {
  const rows = [];
  for (const { name, size, prepare } of CASES) {
    const [tenth = 0, whole = 0] = await fastestOf([prepare(size / 10), prepare(size)]);
    const ratio = whole / tenth;
    if (ratio > MAX_RATIO) process.exitCode = 1;
    const round = (value: number) => Number(value.toPrecision(3));
    rows.push({
      name,
      size,
      tenth: round(tenth),
      whole: round(whole),
      ratio: round(ratio),
      ok: ratio <= MAX_RATIO,
    });
  }
  console.log(`\nGrowth: ten times the input may cost ${MAX_RATIO} times the time.`);
  console.table(rows);
}
