import type { Microphone } from "../audio/microphone";
import type { EngineContext } from "../session/engine";
import { watch } from "../store";
import type { Conversation } from "./conversation";

/** With turn detection off, the button's press and release mark the visitor's turn. */
export function followTalkButton(
  { store, signal }: EngineContext,
  { send, turns }: Conversation,
  microphone: Microphone,
  interrupt: () => void,
) {
  let turnOpen = false;

  function press() {
    if (["speaking", "thinking"].includes(store.get().activity)) interrupt();
    // A press soon after a release goes on with the same turn.
    if (!turnOpen) send({ type: "input_audio_buffer.clear" });
    turnOpen = true;
    turns.setHearing(true);
  }

  async function release() {
    const spoke = await microphone.drained();
    if (signal.aborted || store.get().talking) return;
    turnOpen = false;
    if (spoke) {
      send({ type: "input_audio_buffer.commit" });
      if (!store.get().confirmation) turns.respond();
    }
    turns.setHearing(false);
  }

  const follow = (talking: boolean) => (talking ? press() : void release());
  watch(store, (state) => state.talking && state.preferences.pushToTalk, follow, signal);
  // Once turn detection is off, the service reports no end to speech that it had reported.
  watch(
    store,
    (state) => state.preferences.pushToTalk,
    (on) => on && turns.setHearing(false),
    signal,
  );
  // The button may have been used while connecting.
  if (store.get().preferences.pushToTalk) follow(store.get().talking);
}
