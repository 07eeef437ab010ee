"use client";

import { useEffect, type ReactNode } from "react";
import { VoiceProvider } from "@/lib/voice/context";
import { restoreLanguage, useStrings } from "./language";

/** The voice session, replying in the visitor's language. Wrap the root layout's body in it. */
export function Voice({ children }: { children: ReactNode }) {
  useEffect(restoreLanguage, []);
  return <VoiceProvider replies={useStrings().replies}>{children}</VoiceProvider>;
}
