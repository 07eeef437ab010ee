import type { Heard } from "./listener";
import type { Written } from "./messages";
import type { Hearing, Take } from "./take";
import { plain, wordsIn } from "./words";

// Each figure is a fit: the natural logarithm of how likely it is that just these words were said.
const FLOOR = -9;
const TO_APPROVE = -2.5;
const TO_AGREE = -1.75;
const TO_REFUSE = -2.25;
const TO_REFUSE_FAINTLY = -1;
const TO_ASK = -4;
/** By this much a yes must fit better than any word that it could be mistaken for. */
const LEAD = 0.25;
const MOST_BEHIND = 1;
/** A first reading that fits this much better than any answer is talk. */
const TALK_LEAD = 4;
const LONGEST_WORD_MS = 800;
const SOUND_ALIKES = ["yeah", "yep", "guess", "no"];

const isSoundAlike = (word: string) => SOUND_ALIKES.includes(word);

const NOTHING = { text: "" };

/** The fit of the best of `phrases`, each averaged over the takes. */
async function bestFit(takes: Take[], phrases: string[]): Promise<number> {
  let best = FLOOR;
  for (const phrase of phrases) {
    let sum = 0;
    for (const take of takes) sum += await take.fit(phrase, FLOOR);
    best = Math.max(best, sum / takes.length);
  }
  return best;
}

async function mayBeAnAnswer({ whole, transcript, closeUp }: Hearing): Promise<boolean> {
  const fit = await bestFit([whole], ["yes", "yeah", "no"]);
  const lead = transcript.score - whole.speechScore - fit;
  return fit > FLOOR && lead < TALK_LEAD && closeUp.loudMs <= LONGEST_WORD_MS;
}

/** For "Confirm", or for "Yes, please", which is checked against "Yeah, please" and "No, please". */
async function listenForPhrase({ whole, transcript }: Hearing) {
  const phrase = transcript.text.replace(/[.,!]+$/, "");
  const casual = phrase.replace(/yes/i, "yeah");
  const fit = await bestFit([whole], [phrase]);
  const rivals = casual === phrase ? SOUND_ALIKES : [casual];
  const rivalFit = await bestFit([whole], [...rivals, phrase.replace(/^\w+/, "no")]);
  return { fit, isSure: fit > TO_APPROVE && fit > rivalFit + LEAD };
}

/** `otherWords` is the first reading, where that is neither "yes" nor like it. */
async function listenForYes({ whole, closeUp, take }: Hearing, otherWords: string[]) {
  const rivals = [...SOUND_ALIKES, ...otherWords];
  const bright = await take(closeUp.bright);
  const leadOf = async (takes: Take[], over: string[]) =>
    (await bestFit(takes, ["yes"])) - (await bestFit(takes, over));

  // Brightening may bring out an "s" that noise has covered, and must change nothing else: it
  // also makes "yes" of "off".
  const agrees = async (natural: Take) =>
    (await bestFit([natural], ["yes", "yeah"])) > TO_AGREE &&
    (await leadOf([natural], closeUp.isNoisy ? otherWords : rivals)) > -MOST_BEHIND &&
    (await bestFit([natural, bright], ["yes"])) > TO_APPROVE &&
    (await leadOf([natural, bright], rivals)) > LEAD;

  const isSure = (await agrees(whole)) || (await agrees(await take(closeUp.audio)));
  return { fit: await bestFit([whole, bright], ["yes"]), isSure };
}

async function soundsLikeNo({ whole, closeUp, take, isFaint }: Hearing): Promise<boolean> {
  const needed = isFaint ? TO_REFUSE_FAINTLY : TO_REFUSE;
  const saysNo = async (one: Take) =>
    (await bestFit([one], ["no", "oh no"])) > Math.max(needed, await bestFit([one], ["yeah"]));
  return (await saysNo(whole)) || saysNo(await take(closeUp.audio));
}

/**
 * Checks what was said while a confirmation waits against the sound. The model's text alone will
 * not do: it writes "Yeah" for noise, for "no", and for a "yes" whose "s" the noise has covered.
 * Gives nothing for talk that is no answer.
 */
export async function checkVerdict(
  hearing: Hearing,
  written?: Written,
): Promise<Heard | undefined> {
  const { sound, transcript, isInvented } = hearing;
  const { text } = transcript;
  const isLikeYes = written === "yes" || (!!written && wordsIn(text).every(isSoundAlike));
  // The loudest part of "Yes, that's wrong" is a yes too.
  const mayBeYes = isLikeYes || (await mayBeAnAnswer(hearing));
  if (!written && !mayBeYes) return;

  const isPhrase = written === "yes" && wordsIn(text).some((word) => word !== "yes");
  const otherWords = isLikeYes ? [] : [plain(text)];
  const listen = () => (isPhrase ? listenForPhrase(hearing) : listenForYes(hearing, otherWords));
  const yes = mayBeYes ? await listen() : { fit: FLOOR, isSure: false };
  // Words that begin with a yes and end as a no stay a no.
  if (yes.isSure && !(written === "no" && wordsIn(text).includes("yes"))) {
    // In a conversation, a yes is as likely to be meant for the other person.
    const doubted = sound.amidTalk || sound.clearMs === 0;
    return { text: written === "yes" ? text : "Yes.", doubted };
  }
  if (written === "no" && !isInvented) return { text };
  // Nor is each of its "yeah"s asked about.
  if (sound.amidTalk) return written && NOTHING;

  if (yes.fit < TO_APPROVE && (await soundsLikeNo(hearing))) return { text: "No." };
  if (isInvented) return NOTHING;
  if (written) return { text, doubted: true };
  return yes.fit > TO_ASK ? { text: "Yes.", doubted: true } : undefined;
}
