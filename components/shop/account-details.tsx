"use client";

import { useViewer } from "@/lib/auth/viewer";

export function AccountDetails() {
  const viewer = useViewer();
  const user = viewer?.user;
  const rows = {
    "Signed in as": viewer && (user ? (user.name ?? user.id) : "Guest"),
    Email: viewer && (user?.email ?? "None"),
    Roles: viewer && (user?.roles.join(", ") || "None"),
    "Voice engine": viewer && (viewer.realtime === "available" ? "OpenAI Realtime" : "On-device"),
  };
  return (
    <dl className="card divide-y py-1">
      {Object.entries(rows).map(([term, value]) => (
        <div key={term} className="flex justify-between gap-6 py-4">
          <dt className="shrink-0 text-muted-foreground">{term}</dt>
          <dd className="min-w-0 font-medium">{value}</dd>
        </div>
      ))}
    </dl>
  );
}
