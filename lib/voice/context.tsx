"use client";

import { agent } from "@/ai/agent";
import { SessionProvider, type Host, type SessionProviderProps } from "./provider";

export { useVoice } from "./provider";

const host: Host = {
  agent,
  signInPath: (from) => `/sign-in?callbackUrl=${encodeURIComponent(from)}`,
  routesFile: process.env.BUILD_ROUTES_FILE,
};

const content = () => import("./content");

/** The session, with this app's settings, routes, functions and sign-in page. */
export const VoiceProvider = (
  props: Pick<SessionProviderProps, "replies" | "language" | "children">,
) => <SessionProvider {...host} content={content} {...props} />;
