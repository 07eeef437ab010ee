import { continuations, type Grammar } from "./grammar";
import type { Step } from "./moonshine";
import { END } from "./tokens";

/** `score` is the log probability of the whole transcript. */
export type Transcript = { tokens: number[]; score: number };

/** Takes the likeliest token each time. `maxTokens` stops the model when it repeats itself. */
export async function decodeFreely(first: Step, maxTokens: number): Promise<Transcript> {
  const tokens: number[] = [];
  let score = 0;
  for (let step = first; tokens.length < maxTokens;) {
    const { scores } = step;
    // Speech was detected, yet a short word often scores best as nothing at all.
    const lowest = tokens.length === 0 ? END + 1 : END;
    let best = lowest;
    for (let token = lowest; token < scores.length; token++)
      if ((scores[token] ?? 0) > (scores[best] ?? 0)) best = token;
    score += scores[best] ?? 0;
    if (best === END) break;
    tokens.push(best);
    step = await step.next(best);
  }
  return { tokens, score };
}

/**
 * The likeliest sentence of the grammar that scores above `floor`, and then any within `spread` of
 * it, as far as `maxSteps` runs of the model find them.
 */
export async function decodeWithin(
  first: Step,
  grammar: Grammar,
  { floor, spread, maxSteps }: { floor: number; spread: number; maxSteps: number },
): Promise<Transcript[]> {
  const found: Transcript[] = [];
  const open = [{ tokens: [] as number[], score: 0, grammar, step: async () => first }];
  for (let steps = 0; steps < maxSteps;) {
    const path = open.sort((a, b) => a.score - b.score).pop();
    if (!path || path.score <= floor) break;
    if (path.tokens.at(-1) === END) {
      found.push(path);
      floor = Math.max(floor, path.score - spread);
      continue;
    }
    steps++;
    const step = await path.step();
    for (const [token, rest] of continuations(path.grammar)) {
      const score = path.score + (step.scores[token] ?? -Infinity);
      const tokens = [...path.tokens, token];
      if (score > floor) open.push({ tokens, score, grammar: rest, step: () => step.next(token) });
    }
  }
  return found;
}

/** The score of `tokens` as the whole transcript, with or without a mark. It gives up at `floor`. */
export async function scoreOf(first: Step, tokens: number[], marks: number[], floor: number) {
  let step = first;
  let score = 0;
  for (const token of tokens) {
    score += step.scores[token] ?? -Infinity;
    if (score <= floor) return -Infinity;
    step = await step.next(token);
  }
  let probability = Math.exp(score + (step.scores[END] ?? -Infinity));
  for (const mark of marks) {
    const marked = score + (step.scores[mark] ?? -Infinity);
    if (marked <= floor) continue;
    probability += Math.exp(marked + ((await step.next(mark)).scores[END] ?? -Infinity));
  }
  return Math.log(probability);
}
