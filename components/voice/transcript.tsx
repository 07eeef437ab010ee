import { Check, X } from "lucide-react";
import type { ToolResult } from "@/lib/navai";
import { useVoice } from "@/lib/voice/context";
import { useStrings } from "./language";

export function Transcript() {
  const { transcript } = useVoice();
  const strings = useStrings();
  const entries = transcript.filter((entry) => entry.kind === "action" || entry.text);
  if (!entries.length) return <p className="text-muted-foreground">{strings.nothingYet}</p>;

  return (
    // The captions do the announcing. A reversed column stays scrolled to its newest line.
    <div
      role="log"
      aria-live="off"
      aria-label={strings.conversation}
      tabIndex={0}
      className="flex min-h-12 flex-col-reverse overflow-y-auto"
    >
      <ol className="relative space-y-2">
        {entries.map((entry) =>
          entry.kind === "action" ? (
            <Action key={entry.id} {...entry} />
          ) : (
            <Said key={entry.id} {...entry} />
          ),
        )}
      </ol>
    </div>
  );
}

function Said({ kind, text }: { kind: "user" | "assistant"; text: string }) {
  const strings = useStrings();
  const bubble =
    "ms-auto w-fit max-w-5/6 rounded-2xl rounded-ee-md bg-secondary px-3 py-1.5 text-secondary-foreground";

  return (
    <li className={kind === "user" ? bubble : undefined}>
      <span className="sr-only">{kind === "user" ? strings.you : strings.assistant}: </span>
      {text}
    </li>
  );
}

function Action({ name, result }: { name: string; result: ToolResult }) {
  const { actions } = useStrings();
  const Icon = result.ok ? Check : X;
  const label = name === "navigate_to" ? actions.navigate : name.replaceAll("_", " ");
  const detail = result.ok ? (result.path ?? actions.done) : actions.failed;

  return (
    <li className="flex gap-1.5 text-xs text-muted-foreground">
      <Icon className={`size-4 shrink-0 ${result.ok ? "text-brand" : "text-destructive"}`} />
      <p className="first-letter:uppercase">
        <span className="font-medium">{label}</span>
        {` · ${detail}`}
      </p>
    </li>
  );
}
