"use client";

import { useVoice } from "@/lib/voice/context";

/** Things to say. A click sends one as a typed command. */
export function Phrases({ phrases }: { phrases: string[] }) {
  const { send } = useVoice();
  return (
    // Not for the voice to click, or "click save" could land on the phrase “click save”.
    <ul data-voice="off" className="flex flex-wrap gap-2">
      {[...new Set(phrases)].map((phrase) => (
        <li key={phrase} className="max-w-full">
          <button
            type="button"
            onClick={() => send(phrase)}
            className="min-h-9 max-w-full cursor-pointer rounded-[1.125rem] border bg-card px-3.5 py-1 text-left text-sm hover:bg-accent hover:text-accent-foreground"
          >
            “{phrase}”
          </button>
        </li>
      ))}
    </ul>
  );
}
