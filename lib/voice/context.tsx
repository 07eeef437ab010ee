"use client";

import { usePathname, useRouter } from "next/navigation";
import { createContext, use, useEffect, useRef, type ReactNode } from "react";
import { agent } from "@/ai/agent";
import { useWebVoiceAgent, type Replies, type UseWebVoiceAgentResult } from "@/lib/navai";
import { paramsOf } from "@/lib/navai/routes/paths";
import { loadViewer, useViewer } from "@/lib/viewer";

const VoiceContext = createContext<UseWebVoiceAgentResult | null>(null);

const PREFETCHED_ROUTES = 20;
/** Lets the call be placed first. */
const PREFETCH_DELAY_MS = 600;

const load = async () => (await import("./content")).loadContent();

const engine = async () =>
  (await loadViewer()).realtime === "available" ? "realtime" : "on-device";

/** Sits in the root layout, so that a call outlives navigation. */
export function VoiceProvider({ replies, children }: { replies?: Replies; children: ReactNode }) {
  const router = useRouter();
  const pathname = usePathname();
  const navigate = (path: string) => router.push(path);
  const voice = useWebVoiceAgent({ ...agent, navigate, pathname, load, engine, replies });
  const { reset, capturing, progress } = voice;

  // Signing out ends the call, and the next user sees nothing of it.
  const viewer = useViewer();
  const userId = viewer && (viewer.user?.id ?? null);
  const previousUserId = useRef(userId);
  useEffect(() => {
    if (previousUserId.current !== undefined && previousUserId.current !== userId) reset();
    previousUserId.current = userId;
  }, [userId, reset]);

  // A voice can ask for pages that no link on screen has prefetched. Prefetches expire, so each
  // navigation renews those that have. They would slow the speech models' start.
  const mayPrefetch = capturing && progress === null;
  useEffect(() => {
    if (!mayPrefetch) return;
    async function prefetch() {
      const plain = (await load()).routes.filter(({ path }) => !paramsOf(path).length);
      for (const { path } of plain.slice(0, PREFETCHED_ROUTES)) router.prefetch(path);
    }
    const timer = setTimeout(() => prefetch().catch(() => {}), PREFETCH_DELAY_MS);
    return () => clearTimeout(timer);
  }, [mayPrefetch, pathname, router]);

  return <VoiceContext value={voice}>{children}</VoiceContext>;
}

export function useVoice(): UseWebVoiceAgentResult {
  const voice = use(VoiceContext);
  if (!voice) throw new Error("useVoice needs a <VoiceProvider> above it.");
  return voice;
}
