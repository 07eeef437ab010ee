import { onAbort } from "../abort";
import { isCutOff, type OpeningMicrophone } from "../audio/microphone";
import { NavaiError } from "../errors";
import type { NavaiRoute } from "../routes/types";
import { createDialogue } from "../session/dialogue";
import type { Engine, EngineContext } from "../session/engine";
import type { AgentSettings, VoiceState } from "../session/types";
import { watch } from "../store";
import { findRecogniser, type Recogniser } from "./find";
import { createListener } from "./listener";

const MAX_PHRASES = 200;

type Options = Pick<AgentSettings, "remoteRecognition"> & {
  language: string;
  openMicrophone(): OpeningMicrophone;
};

/** Hears the site's language with the browser's own recogniser, and gives the text to the assistant. */
export function browserEngine({ language, remoteRecognition, openMicrophone }: Options): Engine {
  return async (context) => {
    const { signal, store } = context;
    if (!window.isSecureContext) throw new NavaiError("insecure_origin");
    const recogniser = await findRecogniser({
      language,
      mayBeRemote: remoteRecognition === true,
      signal,
      onDownload: () => store.set({ recogniser: "browser", progress: 0 }),
    });
    signal.throwIfAborted();
    store.set({ recogniser: recogniser.isLocal ? "browser" : "remote", progress: null });

    // Browsers that recognise locally also take a track. On a phone, the recogniser opens the
    // microphone itself, and fails if the page has it open too.
    const microphone = recogniser.isLocal ? openMicrophone() : undefined;
    const [assistant, capture] = await Promise.all([context.assistant, microphone?.ready]);
    signal.throwIfAborted();
    capture?.play();

    const phrases = () => namesOf(assistant.toolbox.routes());
    const interrupt = await converse(context, recogniser, phrases, microphone?.track ?? undefined);
    store.set({ capturing: true });
    return { interrupt };
  };
}

/** Names come before synonyms, so a long list loses only the latter. */
function namesOf(routes: NavaiRoute[]): string[] {
  const names = routes.map(({ name }) => name);
  const others = routes.flatMap(({ title, synonyms = [] }) => [title ?? [], synonyms].flat());
  return [...new Set([...names, ...others])].slice(0, MAX_PHRASES);
}

/** Resolves, with the way to cut a reply short, once the recogniser has started. */
function converse(
  context: EngineContext,
  recogniser: Recogniser,
  phrases: () => string[],
  track?: MediaStreamTrack,
): Promise<() => void> {
  const { signal, store, drop } = context;
  return new Promise((resolve, reject) => {
    let isReplyAudible = false;
    const dialogue = createDialogue(context, recogniser.lang, (audible) => {
      isReplyAudible = audible;
      follow();
    });
    const listener = createListener(recogniser, {
      signal,
      track,
      phrases,
      onStart: () => resolve(dialogue.interrupt),
      onHearing: dialogue.setHearing,
      onSpeech: (speech) => void dialogue.take(speech),
      onFailure: drop,
    });

    function modeOf(state: VoiceState) {
      if (isCutOff(state) || isReplyAudible) return "cut";
      return state.preferences.pushToTalk && !state.talking ? "finish" : "open";
    }
    function follow() {
      const mode = modeOf(store.get());
      listener[mode]();
      if (mode !== "open") resolve(dialogue.interrupt);
    }

    onAbort(signal, () => reject(signal.reason));
    watch(store, modeOf, follow, signal);
    follow();
  });
}
