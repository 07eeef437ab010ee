import { useVoice } from "@/lib/voice/context";
import { useStrings } from "./language";

export function Choices() {
  const { choices, choose } = useVoice();
  const { didYouMean } = useStrings();

  return (
    <div aria-live="polite">
      {choices.length > 0 && (
        <div role="group" aria-label={didYouMean} className="voice-row flex flex-wrap gap-2">
          <p className="w-full text-base">{didYouMean}</p>
          {choices.map((choice) => (
            <button
              key={choice.path}
              onClick={() => choose(choice)}
              className="voice-chip border-accent/50 text-accent"
            >
              {choice.name}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
