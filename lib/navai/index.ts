export * from "./shared";
export { useWebVoiceAgent } from "./react/use-web-voice-agent";
export type { UseWebVoiceAgentOptions, UseWebVoiceAgentResult } from "./react/use-web-voice-agent";
export { buildNavaiAgent } from "./realtime/build-agent";
export type { BuildNavaiAgentOptions, BuildNavaiAgentResult } from "./realtime/build-agent";
export { useVoiceForm } from "./react/use-voice-form";
