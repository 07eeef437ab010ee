"use client";

import { useEffect, useState } from "react";
import { NavaiError } from "../errors";
import type { NavaiFunctionModuleLoaders } from "../functions/types";
import { createMobileSession, type MobileOptions } from "../mobile/session";
import type { NavaiRealtimeTransport } from "../mobile/transport";
import { createReactNativeWebRtcTransport, type WebRtcTransportOptions } from "../mobile/webrtc";
import type { WebRtcGlobals } from "../realtime/webrtc-types";
import { useSession } from "./use-session";

export type UseMobileVoiceAgentOptions = MobileOptions & {
  navigate(path: string): unknown;
  /** Default: WebRTC, on the installed react-native-webrtc. */
  transport?: NavaiRealtimeTransport;
  transportOptions?: Partial<WebRtcTransportOptions>;
  /** More options, for an app that loads them. Until they are there, `start` shows an error. */
  runtime?: (MobileOptions & { functionModuleLoaders?: NavaiFunctionModuleLoaders }) | null;
  runtimeLoading?: boolean;
  runtimeError?: string | null;
};
export type UseMobileVoiceAgentResult = ReturnType<typeof useMobileVoiceAgent>;

/** A voice session that lasts as long as the component. The controls keep their identity. */
export function useMobileVoiceAgent(options: UseMobileVoiceAgentOptions) {
  const [{ store, controls, setOptions }] = useState(() => createHookSession(options));
  useEffect(() => setOptions(options));
  return { ...useSession(store, controls.stop, options.pathname), ...controls };
}

function createHookSession(options: UseMobileVoiceAgentOptions) {
  function pickTransport() {
    const { transport, transportOptions, runtimeLoading, runtimeError } = options;
    const message = runtimeLoading ? "Voice is still loading. Try again shortly." : runtimeError;
    if (message) throw new NavaiError("unexpected", { message });
    if (transport) return transport;
    const globals = transportOptions?.globals ?? installedWebRtc();
    return createReactNativeWebRtcTransport({ ...transportOptions, globals });
  }

  const { store, controls } = createMobileSession(
    () => ({
      moduleLoaders: options.runtime?.functionModuleLoaders,
      ...options.runtime,
      ...options,
    }),
    pickTransport,
  );

  return {
    store,
    controls: {
      ...controls,
      // `start` is often a button's onPress, whose event is no request.
      start: () => controls.start(),
      stop: () => void controls.stop(),
    },
    setOptions: (next: UseMobileVoiceAgentOptions) => void (options = next),
  };
}

declare const require: (name: string) => WebRtcGlobals;

// Metro lets a require inside `try` be missing, so an app with its own transport needs no WebRTC.
function installedWebRtc(): WebRtcGlobals {
  try {
    return require("react-native-webrtc");
  } catch (cause) {
    const message = "This app lacks react-native-webrtc. It needs a native build, not Expo Go.";
    throw new NavaiError("no_webrtc", { message, cause });
  }
}
