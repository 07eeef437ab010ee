"use client";

import { useRouter } from "next/navigation";
import {
  createContext,
  use,
  useEffect,
  useRef,
  useState,
  startTransition,
  type ReactNode,
} from "react";
import { agent } from "@/ai/agent";
import { useWebVoiceAgent, type Replies, type UseWebVoiceAgentResult } from "@/lib/navai";
import { BASE_PATH, publicPath } from "@/lib/pages/address";
import { useOpenPage } from "@/lib/pages/use-open-page";
import { loadViewer, useViewer } from "@/lib/auth/viewer";

const VoiceContext = createContext<UseWebVoiceAgentResult | null>(null);

const content = () => import("./content");
const load = async () => (await content()).loadContent();

const engine = async () =>
  (await loadViewer()).realtime === "available" ? "realtime" : "on-device";

const server = {
  fetchImpl: (path: RequestInfo | URL, init?: RequestInit) =>
    fetch(typeof path === "string" && path.startsWith("/") ? publicPath(path) : path, init),
  modelsUrl: `${BASE_PATH}/models`,
};

type Props = { replies?: Replies; language?: string; children: ReactNode };

/** Sits in the root layout, so that a call outlives navigation. */
export function VoiceProvider({ children, replies, language }: Props) {
  const router = useRouter();
  const page = useOpenPage();
  const { pathname, params } = page;

  // Set in the router's own transition, so that it is seen when the new page is drawn.
  const [onDrawn, setOnDrawn] = useState<() => void>();
  useEffect(() => onDrawn?.(), [onDrawn]);
  const draw = (path?: string) =>
    new Promise<void>((resolve) =>
      startTransition(() => {
        if (path !== undefined) router.push(path);
        setOnDrawn(() => resolve);
      }),
    );

  const voice = useWebVoiceAgent({
    ...server,
    replies,
    visitorLanguage: language,
    ...agent,
    ...page,
    navigate: async (path) => (await content()).openPage(path, draw),
    waitForPage: async () => (await content()).waitForPage(draw),
    load,
    engine,
  });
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
    content()
      .then(({ pathsToPrefetch }) => pathsToPrefetch({ from: pathname, fromParams: params }))
      .then((paths) => paths.forEach((path) => router.prefetch(path)))
      .catch(() => {});
  }, [mayPrefetch, pathname, params, router]);

  return <VoiceContext value={voice}>{children}</VoiceContext>;
}

export function useVoice(): UseWebVoiceAgentResult {
  const voice = use(VoiceContext);
  if (!voice) throw new Error("useVoice needs a <VoiceProvider> above it.");
  return voice;
}
