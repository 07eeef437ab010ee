import type { AgentSettings, NavaiRoute } from "@/lib/navai";
import type { ReadModel } from "@/lib/navai/on-device/model-files";
import type { Runtime } from "@/lib/navai/on-device/onnx";
import type { ChosenRoutes } from "@/lib/pages/read-routes";
import type { VoiceEnv } from "@/lib/settings/voice";

/** All that `try` and `doctor` know of the app that they run in. */
export type Project = {
  /** How messages spell the command and the files that they point to. */
  names: { try: string; docs: string; keyGuide: string; prices: string };
  /** The folder that holds `functions` and `lookups`, and the files there that the app loads. */
  ai: string;
  isModule(file: string): boolean;

  /** Runs before the owner's functions and lookups are loaded. */
  prepare(): void;
  load(file: string): Promise<unknown>;
  loadAgent(): Promise<AgentSettings>;
  readRoutes(wanted?: string): Promise<ChosenRoutes>;
  routeWarnings(list: { file: string; routes: NavaiRoute[] }): Promise<string[]>;

  loadEnv(): { env: VoiceEnv & { NAVAI_ROUTES_FILE?: string }; files: string[] };
  envWarnings(): Promise<string[]>;

  /** The speech models' folder, which is filled once `loadRuntime` has run. */
  models: string;
  loadRuntime(readModel: ReadModel): Promise<Runtime>;
  /** Gives the folder that browsers get the models from, or throws if it lacks any. */
  findModels?(): Promise<string>;
};
