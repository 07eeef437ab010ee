"use client";

import { useSelectedLayoutSegments } from "next/navigation";
import { Suspense, useCallback, useEffect, useRef, type ReactNode } from "react";
import { VoiceDock, type Placement } from "@/components/voice/dock";
import { useRestoredLanguage } from "@/components/voice/language";
import type { AgentSettings } from "@/lib/navai";
import { SessionProvider, type Host } from "@/lib/voice/provider";
import { loadViewer, refreshViewer } from "@/lib/voice/viewer";
import type { Sources } from "./content";
import { keepClear } from "./keep-clear";
import { markTokens } from "./tokens";
import "./guest.css";

export type NavaiVoiceProps = Sources &
  Pick<Host, "signInPath" | "routesFile"> & {
    agent?: AgentSettings;
    /** Default: `center`. `none` leaves the dock out, for one of your own. */
    placement?: Placement | "none";
    /** Only what is inside can call `useVoice`. */
    children?: ReactNode;
  };

const SETTLE_MS = 300;

/** The voice session and its dock. It goes last in the root layout's body, or around its content. */
export function NavaiVoice(props: NavaiVoiceProps) {
  // With `cacheComponents` the address may be unknown at build time. Pages keep their own streaming.
  if (props.children) return <Session {...props} />;
  return (
    <Suspense>
      <Session {...props} />
    </Suspense>
  );
}

function Session(props: NavaiVoiceProps) {
  const { agent = {}, routes, functions, placement, children, ...host } = props;
  const { language, strings } = useRestoredLanguage(agent.language);
  const content = useCallback(async () => {
    const [{ toContent }, ...modules] = await Promise.all([
      import("./content"),
      routes(),
      functions?.(),
    ]);
    return toContent(...modules);
  }, [routes, functions]);
  useEffect(markTokens, []);

  return (
    <SessionProvider {...{ ...host, agent, content, language }} replies={strings.replies}>
      {children}
      <FollowSignIn />
      {placement !== "none" && <GuestDock placement={placement} />}
    </SessionProvider>
  );
}

function GuestDock({ placement }: { placement?: Placement }) {
  const room = useRef<HTMLDivElement>(null);
  useEffect(() => keepClear(room.current!), [placement]);
  return (
    <>
      <div ref={room} className="voice-dock-room" />
      <VoiceDock placement={placement} />
    </>
  );
}

/** Many apps sign in and out with no page load, but with a navigation or a refresh of the router. */
function FollowSignIn() {
  // This hook renders anew after either.
  useSelectedLayoutSegments();
  const isFirst = useRef(true);
  useEffect(() => {
    if (isFirst.current) return void (isFirst.current = false);
    const check = async () => (await loadViewer()).canSignIn && refreshViewer();
    const timer = setTimeout(check, SETTLE_MS);
    return () => clearTimeout(timer);
  });
  return null;
}
