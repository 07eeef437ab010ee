import type { Miss } from "@/lib/navai";
import { hintFor } from "@/lib/pages/miss-hint";

/** For the owner, and only in development, so it is not translated. */
export function MissHint({ miss }: { miss: Miss }) {
  const { line, entry } = hintFor(miss);
  return (
    <p lang="en" className="mt-1.5 text-xs text-muted-foreground">
      In {process.env.BUILD_ROUTES_FILE}, add <code>{line}</code> to {entry}.
    </p>
  );
}
