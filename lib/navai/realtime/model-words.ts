import type { EngineContext } from "../session/engine";
import { watch } from "../store";
import { textsOf, wordsOf } from "../text/words";
import { readVerdict } from "../understanding/verdict";
import type { ServerEvent } from "./events";
import { readingOf } from "./read-out";

const QUESTION_MARK = /[?¿？؟]/;
const spaced = (text: string) => ` ${textsOf(wordsOf(text)).join(" ")} `;

/** A loudspeaker lags, and the service reports speech only after it has begun. */
const ECHO_MS = 500;
/** A slow speaker's pace, for a transport that does not report playback. */
const MS_PER_LETTER = 80;

/** Follows what the model says, to tell whether a yes could be meant for it and not for the card. */
export function followModelWords({ store, signal }: EngineContext) {
  // A new call carries on from the last one's words.
  const last = store.get().transcript.slice(-1)[0];
  /** The model's latest message, as far as it has come. */
  let said = store.get().reconnecting && last?.kind === "assistant" ? last.text : "";
  let saidId: string | undefined;
  /** The card that was there when the message began. */
  let saidBeside: string | null = null;
  /** Its last question, until it responds to the visitor's next turn. */
  let asked = QUESTION_MARK.test(said) ? said : "";
  let visitorReplied = false;
  let rivalsCard = false;
  /** A transport that moves PCM does not. */
  let reportsPlayback = false;
  let audibleUntil = 0;

  const isCardsQuestion = (text: string) =>
    readingOf(store.get().confirmation ?? "", text) === "whole";
  const judgeCard = () => (rivalsCard = asked !== "" && !isCardsQuestion(asked));
  judgeCard();
  watch(store, (state) => state.confirmation, judgeCard, signal);

  function hear({ item_id, delta = "", transcript, text }: ServerEvent) {
    if (item_id !== saidId || !item_id) saidBeside = store.get().confirmation;
    said = transcript ?? text ?? (item_id === saidId ? said : "") + delta;
    saidId = item_id;
    if (!reportsPlayback) audibleUntil = Date.now() + said.length * MS_PER_LETTER + ECHO_MS;

    // The last word of a message that is under way may be half of one.
    const words = delta ? said.replace(/[\p{L}\p{N}]+$/u, "") : said;
    const readsCard = saidBeside !== null && readingOf(saidBeside, words) !== "other";
    if (readsCard || readVerdict(words) === "casual") return;
    if (QUESTION_MARK.test(said)) asked = said;
    // Beside a card, even words with no question mark may invite a yes. A bare "Okay." does not.
    rivalsCard = true;
  }

  /** The card's own question, read out to its end, is the last that the visitor has heard. */
  function yieldToCard() {
    if (isCardsQuestion(said)) rivalsCard = false;
  }

  return {
    rivalsCard: () => rivalsCard,
    isAudible: () => store.get().activity === "speaking" || Date.now() < audibleUntil,
    include: (text: string) => spaced(said).includes(spaced(text)),
    forgetQuestion: () => void (asked = ""),
    visitorTyped: () => void (visitorReplied = true),

    receive(event: ServerEvent) {
      switch (event.type) {
        case "input_audio_buffer.committed":
          visitorReplied = true;
          return;
        case "response.created":
          if (visitorReplied) asked = "";
          visitorReplied = false;
          return;
        case "response.output_audio_transcript.delta":
        case "response.output_text.delta":
          return hear(event);
        case "response.output_audio_transcript.done":
        case "response.output_text.done":
          hear(event);
          if (!reportsPlayback) yieldToCard();
          return;
        case "output_audio_buffer.started":
          reportsPlayback = true;
          return;
        case "output_audio_buffer.stopped":
        case "output_audio_buffer.cleared":
          audibleUntil = Date.now() + ECHO_MS;
          if (event.type === "output_audio_buffer.stopped") yieldToCard();
      }
    },
  };
}
