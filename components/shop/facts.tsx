import type { ReactNode } from "react";

export function Facts({ facts }: { facts: Record<string, ReactNode> }) {
  return (
    <dl className="card divide-y py-1">
      {Object.entries(facts).map(([term, value]) => (
        <div key={term} className="flex justify-between gap-6 py-4">
          <dt className="shrink-0 text-muted-foreground">{term}</dt>
          <dd className="min-w-0 text-right font-medium">{value}</dd>
        </div>
      ))}
    </dl>
  );
}
