export type ClientSecretOptions = {
  openaiApiKey?: string;
  openaiBaseUrl?: string;
  defaultModel?: string;
  defaultVoice?: string;
  defaultInstructions?: string;
  defaultLanguage?: string;
  defaultVoiceAccent?: string;
  defaultVoiceTone?: string;
  /** Captions the visitor's speech. On Azure, a deployment's name. */
  transcriptionModel?: string;
  clientSecretTtlSeconds?: number;
  allowApiKeyFromRequest?: boolean;
  /** How long to wait for OpenAI. Default: 8 seconds. */
  timeoutMs?: number;
};
