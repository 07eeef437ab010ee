"use client";

import type { ReactNode } from "react";
import { agent } from "@/ai/agent";
import { VoiceProvider } from "@/lib/voice/context";
import { useRestoredLanguage } from "./language";

/** The voice session, replying in the visitor's language. Wrap the root layout's body in it. */
export function Voice({ children }: { children: ReactNode }) {
  const { language, strings } = useRestoredLanguage(agent.language);
  return (
    <VoiceProvider language={language} replies={strings.replies}>
      {children}
    </VoiceProvider>
  );
}
