export * from "./shared";
export { createNavaiMobileAgentRuntime, type MobileAgentRuntimeOptions } from "./mobile/agent";
export { createNavaiMobileBackendClient } from "./mobile/backend";
export { createNavaiMobileVoiceSession } from "./mobile/session";
export type { MobileSessionOptions, NavaiMobileVoiceSession } from "./mobile/session";
export type {
  NavaiRealtimeTransport,
  NavaiRealtimeTransportConnectOptions,
  NavaiRealtimeTransportState,
} from "./mobile/transport";
export { createReactNativeWebRtcTransport, type WebRtcTransportOptions } from "./mobile/webrtc";
export { useMobileVoiceAgent } from "./react/use-mobile-voice-agent";
export type {
  UseMobileVoiceAgentOptions,
  UseMobileVoiceAgentResult,
} from "./react/use-mobile-voice-agent";
export { buildNavaiRealtimeToolResultEvents } from "./realtime/events";
export { extractNavaiRealtimeToolCalls, type NavaiRealtimeToolCall } from "./realtime/tool-calls";
