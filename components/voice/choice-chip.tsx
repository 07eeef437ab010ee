import type { Choice } from "@/lib/navai";
import { isOutside } from "@/lib/navai/pages";
import { useVoice } from "@/lib/voice/provider";
import { ExternalLink } from "./icons";

const LOOK = "voice-chip voice-offer";

/** One answer to "Did you mean…". Another site is a link, since only a click may open a new tab. */
export function ChoiceChip({ choice }: { choice: Choice }) {
  const { choose, dismissChoices } = useVoice();
  if (!isOutside(choice.path)) {
    return (
      <button onClick={() => choose(choice)} className={LOOK}>
        {choice.name}
      </button>
    );
  }
  return (
    <a
      href={choice.path}
      target="_blank"
      rel="noreferrer"
      // A link that has left the page by the end of its click does not open everywhere.
      onClick={() => setTimeout(dismissChoices)}
      className={LOOK}
    >
      {choice.name}
      <ExternalLink />
    </a>
  );
}
