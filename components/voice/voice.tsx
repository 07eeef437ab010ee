"use client";

import { useEffect, type ReactNode } from "react";
import { VoiceProvider } from "@/lib/voice/context";
import { restoreLanguage, useLanguage } from "./language";

/** The voice session, replying in the visitor's language. Wrap the root layout's body in it. */
export function Voice({ children }: { children: ReactNode }) {
  useEffect(restoreLanguage, []);
  const { language, strings } = useLanguage();
  return (
    <VoiceProvider language={language} replies={strings.replies}>
      {children}
    </VoiceProvider>
  );
}
