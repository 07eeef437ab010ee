// The entry for a dock: the hook, and what it needs beside it. Unlike the main one, it needs no SDK.
export { needsBrowserSpeech } from "./browser-speech/needed";
export { isModal, isPopup, openLayers } from "./controls/layers";
export { ERROR_MESSAGES } from "./errors";
export { DECLINED, UNANSWERED, UserFacingError } from "./functions/errors";
export { useWebVoiceAgent } from "./react/use-web-voice-agent";
export { noteDeparture } from "./session/page";
export { REPLIES } from "./session/replies";
export { MAX_TYPED_LENGTH } from "./session/session";
export { createStore } from "./store";
export { isOutdated } from "./web/outdated";
export { recall, remember } from "./web/storage";
