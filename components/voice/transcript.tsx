import type { ToolResult } from "@/lib/navai";
import { useVoice } from "@/lib/voice/provider";
import { Check, X } from "./icons";
import { useStrings } from "./language";

export function Transcript() {
  const { transcript } = useVoice();
  const strings = useStrings();
  const entries = transcript.filter((entry) => entry.kind === "action" || entry.text);
  if (!entries.length) return <p className="voice-quiet">{strings.nothingYet}</p>;

  return (
    // The captions do the announcing. A reversed column stays scrolled to its newest line.
    <div
      role="log"
      aria-live="off"
      aria-label={strings.conversation}
      tabIndex={0}
      className="voice-log"
    >
      <ol>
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
  return (
    <li data-kind={kind}>
      <span className="voice-unseen">{kind === "user" ? strings.you : strings.assistant}: </span>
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
    <li data-ok={result.ok} className="voice-action voice-small">
      <Icon />
      <p>
        <b>{label}</b>
        {` · ${detail}`}
      </p>
    </li>
  );
}
