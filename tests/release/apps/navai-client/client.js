export { createNavaiBackendClient } from "@navai/voice-frontend";
