import { useVoice } from "@/lib/voice/context";
import { useStrings } from "./language";

export function Progress({ fraction }: { fraction: number }) {
  const strings = useStrings();
  // A browser does not tell how far its language pack has come.
  const percent = useVoice().recogniser ? undefined : Math.round(fraction * 100);
  const label = percent === undefined ? strings.loadingPack : strings.loadingModels;

  return (
    <div role="progressbar" aria-label={label} aria-valuenow={percent} className="voice-row">
      <p className="flex justify-between text-muted-foreground tabular-nums">
        {label} {percent !== undefined && <span>{percent}%</span>}
      </p>
      <div className="mt-1.5 h-1.5 overflow-hidden rounded-full bg-border">
        <div
          style={{ width: `${percent ?? 100}%` }}
          className={`h-full rounded-full bg-primary ${percent === undefined ? "opacity-60 motion-safe:animate-pulse" : ""}`}
        />
      </div>
    </div>
  );
}
