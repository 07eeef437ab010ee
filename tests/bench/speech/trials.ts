import { readFileSync } from "node:fs";
import { NAVAI_ROUTE_ITEMS } from "@/ai/routes";
import { optionsOf } from "@/lib/navai/routes/param-schema";
import { paramsOf } from "@/lib/navai/routes/paths";
import { planNavigation } from "@/lib/navai/routes/resolve";
import { SAMPLE_RATE } from "@/lib/navai/on-device/resample";
import { inRoom, speak, VOICES } from "./clips";

/** One thing said, with the quiet around it. `path` is where it should lead, if anywhere. */
export type Trial = { said: string; voice: string; audio: Float32Array; path?: string };

/** `opened` lists the pages it led to. `asked` is true if it drew a question or "not understood". */
export type Outcome = Trial & {
  heard: string;
  opened: string[];
  asked: boolean;
  ms?: number;
  longestTask?: number;
};

export const OPENINGS = ["go to", "open", ""];
const UNRELATED_SECONDS = 300;

const linesOf = (file: string) =>
  readFileSync(new URL(file, import.meta.url), "utf8").match(/.+/g)!;

/** Each route's name, with a valid value for each parameter. */
function targets() {
  return NAVAI_ROUTE_ITEMS.flatMap((route) => {
    const values = paramsOf(route.path).map((param) => {
      return [param, String(optionsOf(route.params?.[param])?.[0] ?? 42)];
    });
    const plan = planNavigation(route.path, [route], Object.fromEntries(values));
    const words = [route.name, ...values.map(([, value]) => value.replaceAll("-", " "))];
    return plan.ok ? [{ name: words.join(" "), path: plan.path }] : [];
  });
}

/** Every route in every voice, `rounds` times over, each time with the next opening. */
export function requests(rounds: number, snr?: number): Trial[] {
  return Array.from({ length: rounds }, (_, round) =>
    VOICES.flatMap((voice, turn) =>
      targets().map(({ name, path }, at) => {
        const said = `${OPENINGS[(round + turn + at) % OPENINGS.length]} ${name}`.trim();
        return { said, voice, path, audio: inRoom(speak(said, voice), 0.4, 1.4, snr) };
      }),
    ),
  ).flat();
}

/** Five minutes of talk that asks for nothing, though much of it mentions a page. */
export function unrelatedTalk(): Trial[] {
  const lines = linesOf("unrelated.txt");
  const trials: Trial[] = [];
  for (let samples = 0; samples < UNRELATED_SECONDS * SAMPLE_RATE;) {
    const said = lines[trials.length % lines.length];
    const lap = Math.floor(trials.length / lines.length);
    const voice = VOICES[(trials.length + lap) % VOICES.length];
    const audio = inRoom(speak(said, voice), 0.1, 0.9);
    trials.push({ said, voice, audio });
    samples += audio.length;
  }
  return trials;
}

/** Requests for pages that do not exist, and lone words. Many rhyme with a page's name. */
export const nearMisses = (snr?: number): Trial[] =>
  linesOf("near-misses.txt").flatMap((said) =>
    VOICES.map((voice) => ({ said, voice, audio: inRoom(speak(said, voice), 0.4, 1.4, snr) })),
  );
