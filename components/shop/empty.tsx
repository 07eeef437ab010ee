import { PackageOpen } from "lucide-react";
import type { ReactNode } from "react";

export function Empty({ title, children }: { title: string; children: ReactNode }) {
  return (
    <div className="card flex flex-col items-center gap-4 py-12 text-center">
      <PackageOpen className="size-12 text-brand" strokeWidth={1.25} />
      <h2 className="text-lg font-semibold">{title}</h2>
      {children}
    </div>
  );
}
