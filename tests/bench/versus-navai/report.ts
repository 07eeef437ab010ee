import type { Visit } from "./visit";

/** The third field is the most that the template may take, as a share of what NAVAI takes. */
const ROWS: [keyof Visit, string, number?][] = [
  ["script", "Script that the first page needs, kB", 0.56],
  ["connected", "Click to connected, ms", 0.8],
  ["captured", "Click until speech is captured, ms", 0.15],
  ["unlinked", "Tool call to new page, ms", 0.65],
  ["linked", "The same, to a page that NAVAI's app links to, ms"],
  ["scriptAtIdle", "Script by network idle, kB"],
  ["allAtIdle", "Everything by network idle, kB"],
  ["scriptInCall", "Script by the end of the call, kB"],
  ["roundTrip", "WebRTC round trip on the link, ms"],
];

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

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

export function compare(template: Visit[], navai: Visit[]): void {
  console.log(`Medians of ${template.length} first visits each, and their ranges:`);
  const rows = ROWS.map(([key, title, limit]) => {
    const [ours, theirs] = [template, navai].map((visits) => visits.map((visit) => visit[key]));
    const ratio = median(ours) / median(theirs);
    const figures = { template: spread(ours), NAVAI: spread(theirs), ratio: +ratio.toFixed(3) };
    return [title, { ...figures, ...(limit && { target: verdict(ratio, limit) }) }];
  });
  console.table(Object.fromEntries(rows));
}

/** For figures that NAVAI has no counterpart of. */
export function judge(figures: [title: string, values: number[], limit: number][]): void {
  const rows = figures.map(([title, values, limit]) => [
    title,
    { template: spread(values), n: values.length, target: verdict(median(values), limit) },
  ]);
  console.table(Object.fromEntries(rows));
}
