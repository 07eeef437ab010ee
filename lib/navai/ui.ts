// The entry for what a dock needs beside the hook.
export { needsBrowserSpeech } from "./browser-speech/needed";
export { isModal, isPopup, openLayers } from "./controls/layers";
export { DECLINED, UNANSWERED } from "./functions/errors";
export { noteDeparture } from "./session/page";
export { MAX_TYPED_LENGTH } from "./session/session";
export { createStore } from "./store";
export { isOutdated } from "./web/outdated";
export { recall, remember } from "./web/storage";
