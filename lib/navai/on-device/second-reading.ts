import { isUnfinished } from "./grammar";
import type { Heard } from "./listener";
import { oneForEachName, requestsIn } from "./requests";
import type { Hearing } from "./take";
import type { Tokens } from "./tokens";
import { FILLERS, plain, SHORT_WORDS, wordsIn } from "./words";

/** A first reading that scores above this was simply said. */
const SURE = -1.5;
/** One that scores below this may be a sentence that the model made of one word and some noise. */
const UNSURE = -5;
/** Two names this close in the whole sound are asked about, whatever the close-up says. */
const TIE = 0.75;
const LONGEST_LONE_MS = 700;
const MOST_LONE_WORDS = 3;
const MAX_RIVALS = 2;

/** Looks for a request for one of `names` that fits the sound nearly as well as the first reading. */
export async function readAgain(
  { whole, transcript, closeUp, take, isInvented }: Hearing,
  names: string[],
  tokens: Tokens,
): Promise<Heard | undefined> {
  const written = plain(transcript.text);
  const isFiller = FILLERS.includes(written);
  const isEveryday = SHORT_WORDS.includes(written) || (isFiller && transcript.score > SURE);
  // Neither "stop" nor an unfinished "show" may become "shop".
  if (isEveryday || isUnfinished(written)) return { text: isInvented ? "" : transcript.text };

  const isBrief = wordsIn(written).length <= MOST_LONE_WORDS || transcript.score < UNSURE;
  const isLone = isBrief && closeUp.loudMs <= LONGEST_LONE_MS;
  const search = { names, tokens, isLone, isInvented };
  const requests = await requestsIn(whole, search);
  const [likeliest, next] = requests;
  if (likeliest?.isSure) return { text: likeliest.text };

  // A lone word is often made out once the noise around it is cut away.
  if (isLone && (likeliest || !isInvented)) {
    const closeRequests = await requestsIn(await take(closeUp.audio), search);
    const [closer] = closeRequests;
    const agrees = likeliest && closer && oneForEachName([likeliest, closer], names).length === 1;
    const wasTied = likeliest && next && next.margin - likeliest.margin < TIE;
    if (agrees && closer.isSure && !isFiller && !wasTied) return { text: closer.text };
    requests.push(...closeRequests);
  }

  requests.sort((a, b) => a.margin - b.margin);
  const [text, ...rivals] = oneForEachName(requests, names).map((request) => request.text);
  return text ? { text, doubted: true, rivals: rivals.slice(0, MAX_RIVALS) } : undefined;
}
