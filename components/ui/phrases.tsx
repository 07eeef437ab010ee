"use client";

import { useVoice } from "@/lib/voice/context";

/** Things to say. A click sends one as a typed command. */
export function Phrases({ phrases }: { phrases: string[] }) {
  const { send } = useVoice();
  return (
    <ul className="flex flex-wrap gap-2">
      {[...new Set(phrases)].map((phrase) => (
        <li key={phrase} className="max-w-full">
          <button
            type="button"
            onClick={() => send(phrase)}
            className="min-h-9 max-w-full cursor-pointer rounded-full border bg-card px-3.5 py-1 text-left text-sm hover:border-brand hover:text-brand"
          >
            “{phrase}”
          </button>
        </li>
      ))}
    </ul>
  );
}
