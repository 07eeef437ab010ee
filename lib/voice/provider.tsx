"use client";

import { useRouter } from "next/navigation";
import {
  createContext,
  use,
  useCallback,
  useEffect,
  useRef,
  useState,
  startTransition,
  type ReactNode,
} from "react";
import type { AgentSettings, Replies, UseWebVoiceAgentResult } from "@/lib/navai";
import { useWebVoiceAgent } from "@/lib/navai/ui";
import { BASE_PATH, publicPath } from "@/lib/pages/address";
import { useOpenPage } from "@/lib/pages/use-open-page";
import { loadViewer, useViewer } from "./viewer";
import type { Content } from "./visitor-content";

/** What the dock is told of the app around it. */
export type Host = {
  agent: AgentSettings;
  /** The page that signs a visitor in and brings them back to `from`. */
  signInPath?(from: string): string;
  /** Where development's hints send the owner. */
  routesFile?: string;
};

const VoiceContext = createContext<UseWebVoiceAgentResult | null>(null);
const HostContext = createContext<(Host & { pathname: string }) | null>(null);

/** Unless told so, Next.js 15 renders a dynamic page whole, with whatever that sets off. */
const AS_A_LINK = { kind: "auto" } as const;

const late = () => import("./visitor-content");

const engine = async () =>
  (await loadViewer()).realtime === "available" ? "realtime" : "on-device";

const server = {
  fetchImpl: (path: RequestInfo | URL, init?: RequestInit) =>
    fetch(typeof path === "string" && path.startsWith("/") ? publicPath(path) : path, init),
  modelsUrl: `${BASE_PATH}/models`,
};

export type SessionProviderProps = Host & {
  /** Called on first use, since the route list and the functions bring zod. */
  content(): Promise<Content>;
  replies?: Replies;
  language?: string;
  children: ReactNode;
};

/** The voice session in any Next.js app. It sits in the root layout, to outlive navigation. */
export function SessionProvider(props: SessionProviderProps) {
  const { content, replies, language, children, ...host } = props;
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

  const load = useCallback(async () => {
    const [{ forVisitor }, given] = await Promise.all([late(), content()]);
    return forVisitor(given);
  }, [content]);

  const voice = useWebVoiceAgent({
    ...server,
    replies,
    visitorLanguage: language,
    ...host.agent,
    ...page,
    navigate: async (path) => (await late()).openPage(path, (await content()).routes, draw),
    waitForPage: async () => (await late()).waitForPage(draw),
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
    Promise.all([late(), load()])
      .then(([{ pathsToPrefetch }, { routes }]) =>
        pathsToPrefetch({ routes, from: pathname, fromParams: params }),
      )
      .then((paths) => paths.forEach((path) => router.prefetch(path, AS_A_LINK)))
      .catch(() => {});
  }, [mayPrefetch, pathname, params, router, load]);

  return (
    <HostContext value={{ ...host, pathname }}>
      <VoiceContext value={voice}>{children}</VoiceContext>
    </HostContext>
  );
}

export const useVoice = () => provided(use(VoiceContext));
export const useHost = () => provided(use(HostContext));

function provided<Value>(value: Value | null): Value {
  if (value) return value;
  throw new Error("useVoice needs <Voice> above it. Wrap the root layout's content in it.");
}
