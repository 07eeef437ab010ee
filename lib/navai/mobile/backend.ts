import { createNavaiBackendClient } from "../functions/backend-client";
import type { CreateNavaiBackendClientOptions } from "../functions/backend-client";

export type MobileBackendOptions = CreateNavaiBackendClientOptions & {
  env?: Record<string, string | undefined>;
};

/** An app has no origin of its own, so the default is the template's development server. */
export function createNavaiMobileBackendClient(options: MobileBackendOptions = {}) {
  const apiBaseUrl = options.apiBaseUrl ?? (options.env?.NAVAI_API_URL || "http://localhost:3000");
  return createNavaiBackendClient({ ...options, apiBaseUrl });
}
