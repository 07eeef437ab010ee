import { after } from "../abort";
import { watch, type Store } from "../store";
import type { AgentSettings, VoiceState } from "./types";

/** The service reports the end of its speech a little before the loudspeaker has played it. */
const PLAYOUT_MS = 500;
const LONGEST_GOODBYE_MS = 20_000;

/** Ends a session that has been silent, or has lasted, for too long. */
export function enforceLimits(
  store: Store<VoiceState>,
  { idleTimeoutSeconds = 120, maxSessionSeconds = 1800 }: AgentSettings,
  signal: AbortSignal,
  end: (limit: "idle" | "length") => void,
) {
  after(maxSessionSeconds * 1000, signal, () => end("length"));
  let cancel = () => {};
  let signs: unknown[] = [];
  let idleAt = 0;
  const follow = (state: VoiceState) => {
    cancel();
    const before = signs;
    signs = signsOfUse(state);
    if (signs.some((sign, at) => sign !== before[at])) {
      idleAt = Date.now() + idleTimeoutSeconds * 1000;
    }
    const { status, activity, confirmation } = state;
    if (status !== "connected" || activity !== "listening" || confirmation) return;
    cancel = after(idleAt - Date.now(), signal, () => end("idle"));
  };
  watch(store, (state) => state, follow, signal);
}

/** Speech alone is not among them: it may be a television's, which gets no reply. */
const signsOfUse = (state: VoiceState) => [
  state.transcript.filter(({ kind }) => kind !== "user").pop(),
  state.activity === "speaking",
  state.status,
  state.confirmation,
  state.talking,
  state.muted,
  state.paused,
  state.preferences,
];

const hasMoreToSay = ({ status, activity }: VoiceState) =>
  status === "connected" && (activity === "thinking" || activity === "speaking");

/** Stops listening at once, and ends the session when the assistant has fallen silent. */
export function endAfterLastWords(store: Store<VoiceState>, signal: AbortSignal, end: () => void) {
  if (!hasMoreToSay(store.get())) return end();
  store.set({ muted: true });
  after(LONGEST_GOODBYE_MS, signal, end);
  let cancel = () => {};
  const follow = (talking: boolean) => {
    cancel();
    if (!talking) cancel = after(PLAYOUT_MS, signal, end);
  };
  watch(store, hasMoreToSay, follow, signal);
}
