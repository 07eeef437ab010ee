// The entry for code that runs before the app does, such as its settings and its proxy.
export { MODEL_SIZES, MODELS_VERSION, RUNTIME_SCRIPT } from "./on-device/model-files";
export { DEFAULTS, TTL_SECONDS, VOICES } from "./server/settings";
