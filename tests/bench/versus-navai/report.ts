import type { Visit } from "./visit";

/** The third field is the most that the template may take, as a share of what NAVAI takes. */
export type Row = [key: keyof Visit, title: string, limit?: number];

export function percentile(values: number[], percent: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const place = ((sorted.length - 1) * percent) / 100;
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return below + (above - below) * (place % 1);
}

const median = (values: number[]) => percentile(values, 50);

function spread(values: number[]): string {
  const [least, most] = [Math.min(...values), Math.max(...values)].map(Math.round);
  return `${Math.round(median(values))}${least === most ? "" : ` (${least} to ${most})`}`;
}

/** A miss fails the run. */
function verdict(value: number, limit: number): string {
  const met = value <= limit;
  if (!met) process.exitCode = 1;
  return `≤ ${limit}: ${met ? "met" : "MISSED"}`;
}

export function compare(wanted: Row[], template: Visit[], navai: Visit[]): void {
  const rows = wanted.map(([key, title, limit]) => {
    const [ours, theirs] = [template, navai].map((visits) => visits.map((visit) => visit[key]));
    const ratio = median(ours) / median(theirs);
    const figures = { template: spread(ours), NAVAI: spread(theirs), ratio: +ratio.toFixed(3) };
    return [title, { ...figures, ...(limit && { target: verdict(ratio, limit) }) }];
  });
  console.table(Object.fromEntries(rows));
}

/** For times that NAVAI has no counterpart of, each at a percentile. */
export function judge(figures: [title: string, ms: number[], percent: number, limit?: number][]) {
  const rows = figures.map(([title, values, percent, limit]) => {
    const figure = Math.round(percentile(values, percent));
    const target = limit && { target: verdict(figure, Math.round(limit)) };
    return [title, { ms: figure, "median (range)": spread(values), n: values.length, ...target }];
  });
  console.table(Object.fromEntries(rows));
}
