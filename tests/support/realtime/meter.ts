import type { ConversationItem, RealtimeResponseUsage } from "openai/resources/realtime/realtime";
import type { Session } from "./session";
import type { ResponseRequest } from "./spec";

/** Gives a response's usage once its output is known. */
export type Bill = (output: ConversationItem[]) => RealtimeResponseUsage;

type Tokens = { text: number; audio: number };
type Part = Tokens & { key: string };

const CHARACTERS_PER_TOKEN = 4;
/** The marks around each message. */
const TOKENS_PER_ITEM = 4;
/** Three seconds of speech each way. */
const AUDIO_TOKENS: Record<string, number> = { input_audio: 30, output_audio: 60 };
/** The cache holds only prompts from this size up, and grows in steps. */
const CACHE = { least: 1024, step: 64 };

const tokensOf = (text = "") => Math.ceil(text.length / CHARACTERS_PER_TOKEN);
const total = (parts: Tokens[], kind: keyof Tokens) =>
  parts.reduce((sum, part) => sum + part[kind], 0);
const sizeOf = (parts: Tokens[]) => total(parts, "text") + total(parts, "audio");

type Content = { type?: string; text?: string; transcript?: string };
type Item = {
  id?: string;
  content?: Content[];
  name?: string;
  arguments?: string;
  output?: unknown;
};

function partOf({
  id,
  content: [content] = [],
  name = "",
  arguments: json = "",
  output,
}: Item): Part {
  // The model hears the visitor's sound, and not its transcript.
  const spoken = content?.type === "output_audio" ? content.transcript : undefined;
  const text = content?.text ?? spoken ?? String(output ?? name + json);
  const audio = AUDIO_TOKENS[content?.type ?? ""] ?? 0;
  return { key: id ?? text, text: TOKENS_PER_ITEM + tokensOf(text), audio };
}

/**
 * Counts a call's tokens as the service bills them: each response pays for all that came before it,
 * at the cached price as far as it repeats the start of an earlier prompt.
 */
export class Meter {
  readonly usages: RealtimeResponseUsage[] = [];
  /** Only the conversation's last prompt is taken to be in the cache. */
  private cached: Part[] = [];
  private dropped = 0;

  begin(session: Session, items: ConversationItem[], request?: ResponseRequest): Bill {
    const { instructions, tools, input } = { ...session, ...request };
    const head = [instructions ?? "", JSON.stringify(tools ?? [])].map((key) => ({
      key,
      text: tokensOf(key),
      audio: 0,
    }));
    const prompt = [...head, ...(input?.map(partOf) ?? this.history(session, items))];
    const changed = prompt.findIndex(({ key }, at) => key !== this.cached[at]?.key);
    const repeated = changed < 0 ? prompt : prompt.slice(0, changed);
    const hit = sizeOf(repeated) < CACHE.least ? [] : repeated;
    const cached = {
      text_tokens: total(hit, "text") - (sizeOf(hit) % CACHE.step),
      audio_tokens: total(hit, "audio"),
    };
    if (!input) this.cached = prompt;

    return (output) => {
      const made = output.map(partOf);
      const kinds = (parts: Tokens[]) => ({
        text_tokens: total(parts, "text"),
        audio_tokens: total(parts, "audio"),
      });
      const usage = {
        total_tokens: sizeOf(prompt) + sizeOf(made),
        input_tokens: sizeOf(prompt),
        output_tokens: sizeOf(made),
        input_token_details: {
          ...kinds(prompt),
          cached_tokens: cached.text_tokens + cached.audio_tokens,
          cached_tokens_details: cached,
        },
        output_token_details: kinds(made),
      };
      this.usages.push(usage);
      return usage;
    };
  }

  private history({ truncation }: Session, items: ConversationItem[]): Part[] {
    const parts = items.map(partOf);
    if (typeof truncation !== "object") return parts;
    const limit = truncation.token_limits?.post_instructions ?? Infinity;
    const kept = () => parts.slice(this.dropped);
    if (sizeOf(kept()) > limit) {
      while (sizeOf(kept()) > limit * truncation.retention_ratio) this.dropped++;
    }
    return kept();
  }
}
