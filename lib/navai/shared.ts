// What the web and mobile entries both export.
export type { NavaiUser } from "./access";
export { ERROR_MESSAGES, NavaiError, type NavaiErrorCode } from "./errors";
export { createNavaiBackendClient } from "./functions/backend-client";
export type {
  ClientSecret,
  ClientSecretRequest,
  CreateNavaiBackendClientOptions,
  NavaiBackendClient,
} from "./functions/backend-client";
export { defineFunction, type FunctionOptions } from "./functions/define";
export { UserFacingError } from "./functions/errors";
export { loadNavaiFunctions } from "./functions/load";
export type * from "./functions/types";
export { useVoiceAction, useVoiceContext } from "./react/use-page";
export { loadNavaiRoutes } from "./routes/load";
export { getNavaiRoutePromptLines } from "./routes/prompt";
export type { NavaiRoute, RouteChoice } from "./routes/types";
export type { RequestOutcome, TokenUsage, VoiceEvent } from "./session/events";
export { REPLIES, type Replies } from "./session/replies";
export type {
  AgentSettings,
  Miss,
  TranscriptEntry,
  VoiceEngineName,
  VoicePreferences,
  VoiceState,
  VoiceStatus,
} from "./session/types";
export type { Specialist, ToolResult } from "./tools/types";
export { rankRoutes, resolveNavaiRoute } from "./understanding/pages/plan";
export type { Choice } from "./understanding/types";
