"use client";

import { useSelectedLayoutSegment } from "next/navigation";
import type { ReactNode } from "react";

/** Puts the sidebar beside every page, except for those in app/(plain). */
export function Shell({ sidebar, children }: { sidebar: ReactNode; children: ReactNode }) {
  const isPlain = useSelectedLayoutSegment() === "(plain)";
  return (
    <div
      data-sidebar-open={!isPlain}
      className="mx-auto flex w-full max-w-6xl flex-1 max-md:flex-col"
    >
      {!isPlain && sidebar}
      <main id="main" tabIndex={-1} className="min-w-0 flex-1 px-4 py-8 md:px-8 md:py-10">
        {children}
      </main>
    </div>
  );
}
