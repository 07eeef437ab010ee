import { partOf, readClause } from "./clause";
import { decide } from "./decide";
import { MAX_INPUT_LENGTH, readRequest } from "./request";
import { EXACT, MAX_CHOICES } from "./scores";
import { readSteps } from "./steps";
import type { Context, Decision } from "./types";
import { readVerdict } from "./verdict";

/** A request in more parts than this is only asked about. */
const MAX_STEPS = 10;

/** A name such as "terms and conditions", or a phrase such as "stop", is not taken apart. */
function isExact(decision: Decision): boolean {
  const [step] = decision.type === "act" ? decision.steps : [];
  return !!step && step.score >= EXACT && !step.takesAnyWords && !step.allowsStrays;
}

/** What to do about one utterance or typed line. */
export function understand(text: string, context: Context): Decision {
  const decision = understandWords(text, context);
  if (!context.doubted || decision.type !== "offer") return decision;

  // Each reading of an unsure sound gives its best choice, ahead of the first one's lesser choices.
  const ofRivals = (context.rivals ?? []).flatMap((rival) => {
    const other = understandWords(rival, context);
    return other.type === "offer" ? other.choices.slice(0, 1) : [];
  });
  const choices = [...decision.choices.slice(0, 1), ...ofRivals, ...decision.choices.slice(1)]
    .filter(({ path }, at, all) => all.findIndex((other) => other.path === path) === at)
    .slice(0, MAX_CHOICES)
    .map((choice) => ({ ...choice, isGuess: true }));
  return { ...decision, choices };
}

function understandWords(text: string, context: Context): Decision {
  if (text.length > MAX_INPUT_LENGTH) {
    return { type: context.spoken ? "ignore" : "unknown", clause: readClause(""), candidates: [] };
  }
  const { choices = [], needs, last, language } = context;
  const isAsking = choices.length > 0 || !!needs;
  const all = readClause(text, language);
  const whole = decide(all, context);
  if (isExact(whole)) return whole;

  const dictation = whole.type === "act" ? whole.steps[0]?.dictation : undefined;
  const { meant, takenBack, pieces } = readRequest(all, isAsking || !!last, dictation);
  if (!meant || readVerdict(text) === "no") return { ...whole, type: "cancel" };
  // A passing "sure" is no slip for "store".
  if (context.spoken && !isAsking && readVerdict(text)) return { ...whole, type: "ignore" };

  // In "set message to call me and add a lamp", the lamp is part of the message.
  if (dictation && meant === all) return whole;

  // In "add two lamps, no, three", the correction is about the same sentence.
  const corrected = takenBack && decide(partOf(all, 0, takenBack), context).candidates[0]?.action;
  const now = corrected ? { ...context, last: corrected } : context;
  const single = meant === all ? whole : decide(meant, now);
  // In "cancel my order, sorry, it was a mistake", what follows is an aside and no new request.
  if (takenBack && meant.corrects && meant.mood === "statement")
    return decide({ ...all, hedged: true }, context);
  if (pieces.length > MAX_STEPS && !isExact(single)) return decide({ ...meant, hedged: true }, now);
  const mayHaveSteps = pieces.length > 1 && !isExact(single) && !meant.hedged && !meant.refuses;
  const inSteps = mayHaveSteps ? readSteps(meant, pieces, single, now) : undefined;
  return inSteps ? { ...single, ...inSteps } : single;
}
