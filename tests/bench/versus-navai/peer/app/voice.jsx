"use client";

import { useWebVoiceAgent } from "@navai/voice-frontend";
import { useRouter } from "next/navigation";

const options = {
  apiBaseUrl: "/",
  moduleLoaders: {},
  defaultRoutes: [
    { name: "home", path: "/", description: "The first page." },
    { name: "settings", path: "/settings", description: "A page with no link to it." },
    { name: "help", path: "/help", description: "A page that Next.js prefetches." },
  ],
};

export function Voice() {
  const { status, error, start } = useWebVoiceAgent({ ...options, navigate: useRouter().push });
  return (
    <div data-voice-status={status}>
      <button onClick={start}>Start voice</button>
      {error}
    </div>
  );
}
