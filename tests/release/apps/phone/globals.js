// What React Native adds to Hermes and the runtime needs: its AbortController, and timers.
import { AbortController } from "abort-controller/dist/abort-controller";

// Hermes's command line ignores a timer's delay. No deadline should pass here, so those never fire.
const { setTimeout: soon } = globalThis;
Object.assign(globalThis, {
  AbortController,
  setTimeout: (action, ms = 0) => (ms ? -1 : soon(action, 0)),
});
