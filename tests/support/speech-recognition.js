// A stand-in for the browser's recogniser, written from the Web Speech API's specification. It
// hears nothing: a test tells it what was said, through `window.recogniser`.

/**
 * `packs` maps a locale to its availability. With `prefixed` it is an older browser's, which has
 * no local recognition. With `hangs`, `available()` never answers.
 */
export function installRecogniser({ packs = {}, prefixed = false, hangs = false } = {}) {
  const sessions = [];
  let finishDownload;
  const live = () => sessions.find((session) => session.isLive);

  class Recognition extends EventTarget {
    lang = "";
    continuous = false;
    interimResults = false;
    maxAlternatives = 1;
    isLive = false;

    emit(type, fields) {
      this.dispatchEvent(Object.assign(new Event(type), fields));
    }

    start(track) {
      if (this.isLive || (track && track.readyState !== "live")) {
        throw new DOMException("Cannot start.", "InvalidStateError");
      }
      live()?.end("aborted");
      Object.assign(this, { isLive: true, hasTrack: !!track });
      sessions.push(this);
      const lacksPack = this.processLocally && packs[this.lang] !== "available";
      const lacksPhrases = this.phrases?.length && controls.refusesPhrases;
      setTimeout(() => {
        if (lacksPack) return this.end("language-not-supported");
        if (lacksPhrases) return this.end("phrases-not-supported");
        this.emit("start");
        if (controls.failsWith) this.end(controls.failsWith);
      });
    }

    /** Gives a final result for what it has heard so far. */
    stop() {
      setTimeout(() => {
        if (this.isLive && this.interim) this.report([this.interim], true);
        this.end();
      });
    }

    abort() {
      this.end("aborted");
    }

    end(error) {
      if (!this.isLive) return;
      this.isLive = false;
      setTimeout(() => {
        if (error) this.emit("error", { error });
        this.emit("end");
      });
    }

    report(texts, isFinal, confidence = 0.9) {
      this.interim = isFinal ? undefined : texts.at(-1);
      const results = texts.map((transcript) =>
        Object.assign([{ transcript, confidence }], { isFinal }),
      );
      if (isFinal || this.interimResults) this.emit("result", { resultIndex: 0, results });
    }
  }

  class LocalRecognition extends Recognition {
    processLocally = false;
    phrases = [];

    static available({ langs: [lang] }) {
      controls.asked++;
      return new Promise((resolve) => hangs || resolve(packs[lang] ?? "unavailable"));
    }

    static async install({ langs: [lang] }) {
      if (!packs[lang]) return false;
      packs[lang] = "downloading";
      const succeeded = await new Promise((resolve) => (finishDownload = resolve));
      packs[lang] = succeeded ? "available" : "downloadable";
      return succeeded;
    }
  }

  class Phrase {
    constructor(phrase, boost = 1) {
      if (!(boost >= 0 && boost <= 10)) throw new DOMException("Bad boost.", "SyntaxError");
      Object.assign(this, { phrase, boost });
    }
  }

  const controls = {
    sessions,
    live,
    asked: 0,
    /** An error code with which every session ends as soon as it has started. */
    failsWith: undefined,
    refusesPhrases: false,
    finishDownload: (succeeded) => finishDownload(succeeded),

    /** Starts an utterance, and leaves it unfinished. */
    begin(text) {
      live().emit("speechstart");
      live().report([text], false);
    },

    /** Several texts are the finals of one utterance, as Android repeats them. */
    finish(texts, confidence) {
      const session = live();
      texts.forEach((_, at) => session.report(texts.slice(0, at + 1), true, confidence));
      if (!session.continuous) session.end();
    },

    say(text, confidence) {
      controls.begin(text);
      controls.finish([text], confidence);
    },
  };

  return Object.assign(globalThis, {
    recogniser: controls,
    SpeechRecognition: prefixed ? undefined : LocalRecognition,
    webkitSpeechRecognition: prefixed ? Recognition : LocalRecognition,
    SpeechRecognitionPhrase: prefixed ? undefined : Phrase,
  }).recogniser;
}
