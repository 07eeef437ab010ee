"use client";

import { useRef, useState, type ComponentProps } from "react";
import { DECLINED, UNANSWERED } from "@/lib/navai/ui";
import { useVoice } from "@/lib/voice/context";

type Props = ComponentProps<"button"> & { action: string; payload?: Record<string, unknown> };

/** Runs the same function as the voice does, confirmation included. */
export function ActionButton({ action, payload, ...button }: Props) {
  const { run } = useVoice();
  const [error, setError] = useState<string>();
  const running = useRef(0);

  async function onClick() {
    setError(undefined);
    running.current++;
    const result = await run(action, payload);
    // A double click's second run fails while the first one waits for its confirmation.
    if (--running.current > 0 || result.ok) return;
    if (result.details === DECLINED || result.details === UNANSWERED) return;
    setError(result.details ?? result.error);
  }

  return (
    <>
      <button type="button" className="button" onClick={onClick} {...button} />
      {error && (
        <p role="alert" className="basis-full text-sm text-destructive">
          {error}
        </p>
      )}
    </>
  );
}
