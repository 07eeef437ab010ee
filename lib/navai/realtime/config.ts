import { openAiCause } from "../errors";
import type { ClientSecret } from "../functions/backend-client";
import type { Assistant } from "../session/assistant";
import type { EngineContext } from "../session/engine";
import type { AgentSettings } from "../session/types";
import type { ToolDefinition } from "../tools/types";
import type { ClientEvent, ServerEvent, ServiceError } from "./events";
import { codeOf, languageRule, likelyLanguages } from "./language";
import { audioSettings, optionalSettings } from "./settings";

export const CONFIG_EVENT_ID = "navai_configure";
const TRANSCRIPTION = "audio.input.transcription";

export type ConfigOptions = {
  secret: ClientSecret;
  settings: AgentSettings;
  /** The call has no microphone, and its replies are text. */
  isText?: boolean;
  /** The agent that holds the conversation, where there are several, and its ways to the others. */
  agent?(): string;
  handoffTools?(): ToolDefinition[];
  browserLanguage?: string;
};

export type Config = ReturnType<typeof createConfig>;

export const isAboutSession = (error?: ServiceError) =>
  error?.event_id === CONFIG_EVENT_ID || !!error?.param?.startsWith("session");

/** A call's configuration: it sends what has changed, and gives way where the service refuses. */
export function createConfig(
  { store }: EngineContext,
  assistant: Assistant,
  options: ConfigOptions,
  send: (event: ClientEvent) => void,
) {
  const { secret, settings, isText } = options;
  /** The server's own language is in the minted instructions, and wins. */
  const language = () => (secret.languages ? undefined : codeOf(assistant.language()));
  const firstLanguage = language();
  /** How many of a setting's values were refused. */
  const refused = new Map<string, number>();
  let sent: Record<string, string | undefined> = {};

  function ladders(): Record<string, unknown[]> {
    const browsers = settings.language ? undefined : options.browserLanguage;
    const languages = secret.languages ?? likelyLanguages(language(), browsers);
    const routes = assistant.toolbox.routes();
    const given = { secret, settings, state: store.get(), routes, languages };
    return { ...optionalSettings(given), ...(!isText && audioSettings(given)) };
  }

  const stepOf = (path: string, values: unknown[]) =>
    Math.min(refused.get(path) ?? 0, values.length - 1);

  function writePrompt(agent?: string) {
    const { instructions, tools } = assistant.toolbox.brief(agent, isText ? "text" : "voice");
    // An update replaces the minted instructions, which hold the language and the tone.
    const parts = [instructions, firstLanguage && languageRule(firstLanguage), secret.instructions];
    return {
      instructions: parts.filter(Boolean).join("\n\n"),
      tools: [...tools, ...(options.handoffTools?.() ?? [])],
    };
  }

  /** Written ahead of the channel's opening, and again only for another agent or other routes. */
  let written = { agent: options.agent?.(), routes: assistant.toolbox.routes() };
  let prompt = writePrompt(written.agent);

  function current(): Record<string, unknown> {
    const [agent, routes] = [options.agent?.(), assistant.toolbox.routes()];
    if (agent !== written.agent || routes !== written.routes) prompt = writePrompt(agent);
    written = { agent, routes };
    const chosen = Object.entries(ladders()).map(([path, all]) => [path, all[stepOf(path, all)]]);
    return {
      ...prompt,
      ...(isText && { output_modalities: ["text"], "audio.input.turn_detection": null }),
      ...Object.fromEntries(chosen),
    };
  }

  function sync() {
    const changed = Object.entries(current()).filter(
      ([path, value]) => value !== undefined && JSON.stringify(value) !== sent[path],
    );
    if (!changed.length) return;
    for (const [path, value] of changed) sent[path] = JSON.stringify(value);
    const session = { type: "realtime", ...nested(changed) };
    send({ type: "session.update", event_id: CONFIG_EVENT_ID, session });
  }

  /** Moves a setting on to its next value, if it has one. */
  function giveWay(path: string, error: ServiceError): boolean {
    const values = ladders()[path] ?? [];
    const step = stepOf(path, values);
    const isOfModel = error.param?.endsWith(".model") || namesModel(error);
    const gist = (value: unknown) => JSON.stringify(isOfModel ? Object(value).model : value);
    const next = values.findIndex((value, at) => at > step && gist(value) !== gist(values[step]));
    if (next < 0) return false;
    refused.set(path, next);
    const instead = values[next] ? `with ${JSON.stringify(values[next])}` : "without it";
    const reason = `${error.message ?? error.code} The call goes on ${instead}.`;
    console.warn(`[navai] OpenAI refused ${path}: ${reason}`);
    assistant.emit({ type: "setting_refused", setting: path, reason });
    return true;
  }

  /** The settings that an error is about. One that names none could be about any. */
  function blamedBy({ param, message = "" }: ServiceError): string[] {
    const paths = Object.keys(ladders());
    if (param) return paths.filter((path) => param.includes(lastPart(path)));
    const named = paths.filter((path) => message.includes(lastPart(path)));
    return named.length ? named : paths;
  }

  return {
    sync,
    language,
    /** The one in the instructions, which stay as they are when the visitor chooses another. */
    firstLanguage,
    transcribes: () => sent[TRANSCRIPTION] !== "null",

    /** Says whether the event was a refusal that the call has got round, and so is no error. */
    recovers({ type, error = {} }: ServerEvent): boolean {
      // The service may accept a transcriber's name, and refuse it at the first words.
      if (type.endsWith("input_audio_transcription.failed") && namesModel(error)) {
        if (giveWay(TRANSCRIPTION, error)) sync();
      }
      if (type !== "error" || !isAboutSession(error) || error.type === "server_error") return false;
      if (!blamedBy(error).filter((path) => giveWay(path, error)).length) return false;
      // Nothing of a refused update is in force.
      sent = {};
      sync();
      return true;
    },
  };
}

const lastPart = (path: string) => path.replace(/.*\./, "");

const namesModel = ({ code, message }: ServiceError) =>
  code === "DeploymentNotFound" || openAiCause(`${code} ${message}`) === "openai_model_denied";

/** `{ audio: { input: 1 } }` for `[["audio.input", 1]]`. */
function nested(entries: [string, unknown][]) {
  const root: Record<string, unknown> = {};
  for (const [path, value] of entries) {
    const folders = path.split(".").slice(0, -1);
    const parent = folders.reduce((at, name) => (at[name] ??= {}) as typeof root, root);
    parent[lastPart(path)] = value;
  }
  return root;
}
