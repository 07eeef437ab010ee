import { Check, X } from "lucide-react";
import type { ToolResult } from "@/lib/navai";
import { useVoice } from "@/lib/voice/context";
import { useStrings } from "./language";

export function Transcript() {
  const { transcript } = useVoice();
  const strings = useStrings();
  const entries = transcript.filter((entry) => entry.kind === "action" || entry.text);
  if (!entries.length) return <p className="text-muted">{strings.nothingYet}</p>;

  return (
    // The captions do the announcing. A reversed column stays scrolled to its newest line.
    <div
      role="log"
      aria-live="off"
      aria-label={strings.conversation}
      tabIndex={0}
      className="flex max-h-44 flex-col-reverse overflow-y-auto"
    >
      <ol className="space-y-2">
        {entries.map((entry) =>
          entry.kind === "action" ? (
            <Action key={entry.id} name={entry.name} result={entry.result} />
          ) : (
            <li
              key={entry.id}
              className={
                entry.kind === "user"
                  ? "relative ms-auto w-fit max-w-5/6 rounded-2xl rounded-ee-md bg-accent/10 px-3 py-1.5"
                  : "relative"
              }
            >
              <span className="sr-only">
                {entry.kind === "user" ? strings.you : strings.assistant}:{" "}
              </span>
              {entry.text}
            </li>
          ),
        )}
      </ol>
    </div>
  );
}

function Action({ name, result }: { name: string; result: ToolResult }) {
  const { actions } = useStrings();
  const Icon = result.ok ? Check : X;
  const detail = result.ok ? result.path : result.details;

  return (
    <li className="flex gap-1.5 text-xs text-muted">
      <Icon
        role="img"
        aria-label={result.ok ? actions.done : actions.failed}
        className={`size-4 shrink-0 ${result.ok ? "text-accent" : "text-danger"}`}
      />
      <span>
        <span className="font-medium">{name === "navigate_to" ? actions.navigate : name}</span>
        {detail && ` · ${detail}`}
      </span>
    </li>
  );
}
