import type { Miss } from "@/lib/navai";
import { hintFor } from "@/lib/pages/miss-hint";

/** For the owner, and only in development, so it is not translated. */
export function MissHint({ miss }: { miss: Miss }) {
  const { line, entry } = hintFor(miss);
  return (
    <p lang="en" className="mt-1.5 text-xs/5 text-muted-foreground">
      In {process.env.BUILD_ROUTES_FILE}, add{" "}
      <code className="rounded-sm bg-muted box-decoration-clone px-1 text-foreground">{line}</code>{" "}
      to {entry}.
    </p>
  );
}
