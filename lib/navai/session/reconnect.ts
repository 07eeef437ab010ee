import { after, childController } from "../abort";
import { NavaiError, toNavaiError, type NavaiErrorCode } from "../errors";
import type { Connection, Engine, EngineContext } from "./engine";
import { NO_ERROR } from "./state";

const BACKOFF_MS = [250, 1000, 2000, 4000, 4000, 4000, 8000, 8000];
/** Each new call spends one of the day's sessions, so only this many drops in a row are mended. */
const MAX_DROPS = 5;
/** A call that lasts this long ends the row. */
const STABLE_MS = 300_000;

const WORTH_RETRYING: NavaiErrorCode[] = [
  "network",
  "connection_lost",
  "limiter_unavailable",
  "openai_rate_limited",
  "openai_unavailable",
  "openai_timeout",
  "openai_bad_response",
];

type Options = Omit<EngineContext, "drop"> & {
  onConnection(connection: Connection | undefined): void;
  onFailure(error: NavaiError): void | Promise<void>;
};

/** Connects, and reconnects after a drop. A first attempt that fails is reported at once. */
export function stayConnected(engine: Engine, options: Options): Promise<void> {
  const { signal, store, assistant, onConnection, onFailure } = options;
  let wasConnected = false;
  let retries = 0;
  let drops = 0;

  async function connect() {
    const attempt = childController(signal);
    function drop(cause: unknown) {
      if (attempt.signal.aborted) return;
      attempt.abort();
      onConnection(undefined);
      const error = toNavaiError(cause);
      const delay = BACKOFF_MS[retries++];
      if (!wasConnected || !delay || !WORTH_RETRYING.includes(error.code)) return onFailure(error);
      if (retries === 1 && ++drops > MAX_DROPS) {
        return onFailure(new NavaiError("connection_unstable", { cause: error }));
      }
      store.set({ status: "connecting", reconnecting: true, activity: "listening" });
      after(delay, signal, connect);
    }

    try {
      const connection = await engine({ signal: attempt.signal, store, assistant, drop });
      if (attempt.signal.aborted) return;
      wasConnected = true;
      retries = 0;
      after(STABLE_MS, attempt.signal, () => (drops = 0));
      store.set({ status: "connected", reconnecting: false, progress: null, ...NO_ERROR });
      onConnection(connection);
    } catch (error) {
      await drop(error);
    }
  }
  return connect();
}
