import { useStrings } from "./language";

export function Progress({ fraction }: { fraction: number }) {
  const { loadingModels } = useStrings();
  const percent = Math.round(fraction * 100);

  return (
    <div
      role="progressbar"
      aria-label={loadingModels}
      aria-valuenow={percent}
      className="voice-row"
    >
      <p className="flex justify-between text-muted tabular-nums">
        {loadingModels} <span>{percent}%</span>
      </p>
      <div className="mt-1.5 h-1.5 overflow-hidden rounded-full bg-line">
        <div style={{ width: `${percent}%` }} className="h-full rounded-full bg-accent" />
      </div>
    </div>
  );
}
