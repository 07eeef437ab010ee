import type { TokenUsage } from "../session/events";
import type { Usage } from "./events";

/** When the prices below were read from OpenAI's model pages. */
export const PRICES_DATE = "2026-12-18";

const FULL: TokenUsage = {
  text: { input: 4, cached: 0.4, output: 24 },
  audio: { input: 32, cached: 0.4, output: 64 },
};

/** US dollars for a million tokens. The transcriber is billed apart, and is not counted. */
const PRICES = new Map<string, TokenUsage>([
  ["gpt-realtime-2.1", FULL],
  ["gpt-realtime-2", FULL],
  ["gpt-realtime-1.5", { ...FULL, text: { ...FULL.text, output: 16 } }],
  [
    "gpt-realtime-2.1-mini",
    {
      text: { input: 0.6, cached: 0.06, output: 2.4 },
      audio: { input: 10, cached: 0.3, output: 20 },
    },
  ],
]);

const SNAPSHOT = /-\d{4}-\d\d-\d\d$/;

/** What is not reported as audio counts as text, and so do the tokens spent on reasoning. */
export function tokensIn(usage: Usage): TokenUsage {
  const { input_token_details: input, output_token_details: output } = usage;
  const audio = {
    input: input?.audio_tokens ?? 0,
    cached: input?.cached_tokens_details?.audio_tokens ?? 0,
    output: output?.audio_tokens ?? 0,
  };
  const text = {
    input: (usage.input_tokens ?? 0) - audio.input,
    cached: (input?.cached_tokens ?? 0) - audio.cached,
    output: (usage.output_tokens ?? 0) - audio.output,
  };
  return { text, audio };
}

export function dollarsFor(tokens: TokenUsage, model: string): number | undefined {
  const prices = PRICES.get(model.replace(SNAPSHOT, ""));
  if (!prices) return undefined;
  const costOf = (kind: keyof TokenUsage) => {
    const [{ input, cached, output }, price] = [tokens[kind], prices[kind]];
    return (input - cached) * price.input + cached * price.cached + output * price.output;
  };
  return (costOf("text") + costOf("audio")) / 1_000_000;
}
