import { onAbort } from "../abort";
import { contexts, warmUpAudio } from "../audio/context";
import { openMicrophone } from "../audio/microphone";
import { unlockSynthesis } from "../audio/synthesis";
import { needsBrowserSpeech } from "../browser-speech/needed";
import { NavaiError, toNavaiError, type NavaiErrorCode } from "../errors";
import { createNavaiBackendClient } from "../functions/backend-client";
import type { CreateNavaiBackendClientOptions } from "../functions/backend-client";
import { offers, placeCall } from "../realtime/call";
import type { AppContent, AppOptions } from "../session/load-assistant";
import { createVoiceSession, type OpenEngine } from "../session/session";
import { showing } from "../session/state";
import type { VoiceEngineName, VoicePreferences } from "../session/types";
import { watch } from "../store";
import { claimVoice } from "./one-tab";
import { isOutdated, scriptsIn } from "./outdated";
import { savePreferences } from "./preferences";
import { createSecrets } from "./secrets";

export type WebSessionOptions = AppOptions &
  CreateNavaiBackendClientOptions & {
    /** Supplies the content on first use, which keeps it out of the first page's script. */
    load?(): Promise<AppContent>;
    modelOverride?: string;
    /** The language that the visitor reads. It never chooses the engine, as `language` does. */
    visitorLanguage?: string;
    /** Default: `realtime`. */
    engine?: VoiceEngineName | (() => Promise<VoiceEngineName>);
    /** Where the on-device engine's models are served. Default: `/models`. */
    modelsUrl?: string;
  };

/** What a script, a worker or a worklet that did not load is first taken for. */
const FAILED_LOADS: NavaiErrorCode[] = ["network", "models_failed", "unexpected"];

/** A permission prompt may take any time, in which the scripts may as well load. */
const MAX_DIALLING_MS = 1000;

const offline = (cause: unknown) => Promise.reject(toNavaiError(cause, "network"));
const loadRealtime = () => import("../realtime/engine").catch(offline);
const loadOnDevice = () => import("../on-device/engine").catch(offline);
const loadBrowserSpeech = () => import("../browser-speech/engine").catch(offline);
const silent = () => 0;

/** A voice session in a browser: its microphone, its engines and its preferences. */
export function createWebSession(initialOptions: WebSessionOptions) {
  let options = initialOptions;
  const backend = () => createNavaiBackendClient(options);
  const secrets = createSecrets((signal) =>
    backend().createClientSecret({ model: options.modelOverride }, signal),
  );
  const replyLanguage = () => options.language ?? options.visitorLanguage;
  /**
   * On a slow processor, running a script would hold up the microphone, the offer and its answer.
   * Once the answer is in, the handshake leaves the main thread free for a second.
   */
  let dialling: Promise<unknown> | undefined;
  const meters = { input: silent, output: silent };

  const { store, assistant, start, reset, stopFor, ...controls } = createVoiceSession({
    settings: () => options,
    async loadAssistant(host) {
      // Asked for first, so that the list is there as soon as the content and the script are.
      const listing = backend().listFunctions();
      await dialling;
      const [{ loadAssistant, browserFunctions }, content] = await Promise.all([
        import("./assistant"),
        options.load?.(),
      ]);
      const server = { ...backend(), listing };
      const current = () => ({ ...options, ...content, language: replyLanguage() });
      const loaded = await loadAssistant(host, current, server, browserFunctions());
      // Without its functions, the page would only say that it did not understand.
      const { loadFailure } = loaded;
      if (loadFailure && (await isOutdated(loadFailure))) throw new NavaiError("new_version");
      return loaded;
    },
    async diagnose(error) {
      const isNew = FAILED_LOADS.includes(error.code) && (await isOutdated(error.cause));
      return isNew ? new NavaiError("new_version") : error;
    },
  });

  // A function may load a script of its own, as a form does to fill a field.
  const lastEntry = () => store.get().transcript.at(-1);
  watch(store, lastEntry, async (entry) => {
    const failure = entry?.kind === "action" && !entry.result.ok && entry.result.details;
    if (!failure || !scriptsIn(failure).length || !(await isOutdated(failure))) return;
    store.set(showing(new NavaiError("new_version")));
  });

  const isIdle = () => store.get().status === "idle";

  async function pickEngine(): Promise<VoiceEngineName> {
    const { engine = "realtime" } = options;
    return typeof engine === "function" ? engine() : engine;
  }

  const open =
    (wanted?: VoiceEngineName): OpenEngine =>
    async (signal, fail) => {
      for (const spare of [offers, contexts]) onAbort(signal, spare.discard);
      Object.assign(meters, { input: silent, output: silent });
      let dialled = () => {};
      dialling = new Promise<void>((resolve) => setTimeout((dialled = resolve), MAX_DIALLING_MS));
      function listen() {
        const microphone = openMicrophone(store, signal, fail);
        meters.input = microphone.level;
        return microphone;
      }
      const { language, remoteRecognition } = options;
      // In the click itself, unless the browser's recogniser may need the microphone to itself.
      const opened = needsBrowserSpeech(language) ? undefined : listen();
      claimVoice(signal, () => stopFor("elsewhere"));
      if (store.get().preferences.speakReplies) unlockSynthesis();

      const engine = wanted ?? (await pickEngine());
      signal.throwIfAborted();
      store.set({ engine, recogniser: null });
      if (engine === "on-device") {
        dialled();
        void preloadKeyless();
      }
      if (engine === "on-device" && needsBrowserSpeech(language)) {
        const { browserEngine } = await loadBrowserSpeech();
        return browserEngine({ language, remoteRecognition, openMicrophone: listen });
      }
      const microphone = opened ?? listen();
      if (engine === "on-device") {
        const { onDeviceEngine } = await loadOnDevice();
        return onDeviceEngine({ microphone: await microphone.ready, modelsUrl: options.modelsUrl });
      }
      if (!window.RTCPeerConnection) throw new NavaiError("no_webrtc");

      return async (context) => {
        // The microphone comes before the secret, which could expire during the permission prompt.
        const minting = microphone.granted.then(() => secrets.take(context.signal));
        // The call reports a failure, unless it cannot be placed at all.
        minting.catch(() => {});
        const call = placeCall(context, microphone, minting);
        meters.output = call.level;
        const [ready, secret] = await Promise.all([microphone.ready, minting]);
        void call.answered.then(dialled);
        await dialling;
        const { connectRealtime } = await loadRealtime();
        const given = { call, microphone: ready, secret, settings: options };
        return connectRealtime(context, given).finally(call.cancelTimeout);
      };
    };

  // A failure here is met again, and shown, when the session needs the same thing.
  function preloadKeyless() {
    const loadEngine = needsBrowserSpeech(options.language) ? loadBrowserSpeech : loadOnDevice;
    return Promise.allSettled([assistant().then((ready) => ready.prepare()), loadEngine()]);
  }

  return {
    store,
    assistant,
    setOptions: (next: WebSessionOptions) => void (options = next),
    controls: {
      ...controls,
      start: () => start(open()),
      startWith: (engine: VoiceEngineName) => start(open(engine)),

      /** Call when a click on start looks likely. It opens no microphone and places no call. */
      async prepare(): Promise<void> {
        if (!isIdle()) return;
        const engine = await pickEngine();
        if (engine === "realtime") {
          secrets.mintEarly();
          if (isIdle()) offers.prepare()?.description.catch(offers.discard);
        } else if (!needsBrowserSpeech(options.language)) {
          const onDevice = await loadOnDevice().catch(() => {});
          if (isIdle()) onDevice?.warmUp(options.modelsUrl);
        }
        if (isIdle()) warmUpAudio();
        // A call's script waits for the click, which running it now would hold up on a slow device.
        if (engine === "on-device") await preloadKeyless();
      },

      reset() {
        secrets.forget();
        reset();
      },

      setPreferences(change: Partial<VoicePreferences>) {
        if (change.speakReplies) unlockSynthesis();
        store.set({ preferences: { ...store.get().preferences, ...change } });
        savePreferences(store.get().preferences);
      },

      turnOnSound: () => store.set({ soundBlocked: false }),
      /** Call inside a click while `paused`. */
      resume: () => store.set({ paused: false }),

      /** From 0 to 1. Read it in an animation frame, since it is not state. */
      levels: () =>
        store.get().capturing
          ? { input: meters.input(), output: meters.output() }
          : { input: 0, output: 0 },
    },
  };
}
