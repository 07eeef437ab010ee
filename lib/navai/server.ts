export type { NavaiUser } from "./access";
export { NavaiError, type NavaiErrorCode } from "./errors";
export type { ClientSecret, ClientSecretRequest } from "./functions/backend-client";
export { defineFunction } from "./functions/define";
export { UserFacingError } from "./functions/errors";
export { loadNavaiFunctions } from "./functions/load";
export type {
  NavaiFunctionContext,
  NavaiFunctionDefinition,
  NavaiFunctionModuleLoaders,
  NavaiFunctionPayload,
  NavaiFunctionsRegistry,
} from "./functions/types";
export { describeIssues } from "./schema";
export { parseWith, readText } from "./server/body";
export { createRealtimeClientSecret, type ClientSecretOptions } from "./server/client-secret";
export { endpoint } from "./server/endpoint";
export { createNavaiHandlers, type NavaiHandlerOptions, type NavaiStatus } from "./server/handlers";
export { createMemoryLimiter, type Allowance, type Limiter } from "./server/limiter";
export { defineLookup, type Lookup, type LookupContext } from "./server/lookups";
export type { NavaiRecord } from "./understanding/records/types";
