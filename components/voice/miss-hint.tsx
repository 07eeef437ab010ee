import type { Miss } from "@/lib/navai";
import { hintFor } from "@/lib/pages/miss-hint";
import { useHost } from "@/lib/voice/provider";

/** For the owner, and only in development, so it is not translated. */
export function MissHint({ miss }: { miss: Miss }) {
  const { line, entry } = hintFor(miss);
  const { routesFile = "ai/routes.ts" } = useHost();
  return (
    <p lang="en" className="voice-small">
      In {routesFile}, add <code>{line}</code> to {entry}.
    </p>
  );
}
