import type { ReactNode } from "react";
import { listedAt } from "@/lib/pages/listed";

type Props = { path?: string; title?: string; description?: string; children?: ReactNode };

/** A page's heading and body. Given a `path`, it takes the heading from the route list. */
export async function Page({ path, title, description, children }: Props) {
  const listed = path ? await listedAt(path) : undefined;
  return (
    <div className="space-y-6">
      <div className="space-y-2">
        <h1 className="text-3xl font-semibold tracking-tight">{title ?? listed?.title ?? path}</h1>
        <p className="text-muted-foreground">{description ?? listed?.route.description}</p>
      </div>
      {children}
    </div>
  );
}
