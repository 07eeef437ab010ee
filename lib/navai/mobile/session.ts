import type { ChimeKind } from "../audio/chime";
import { NavaiError } from "../errors";
import type { ClientSecretRequest, NavaiBackendClient } from "../functions/backend-client";
import { builtIn } from "../functions/define";
import type { ClientEvent } from "../realtime/events";
import type { EngineContext } from "../session/engine";
import { loadAssistant, type AppOptions } from "../session/load-assistant";
import { createVoiceSession, type OpenEngine } from "../session/session";
import { createNavaiMobileBackendClient, type MobileBackendOptions } from "./backend";
import { connectMobile } from "./engine";
import { createLine, type Line, type NavaiRealtimeTransport } from "./transport";

export type MobileOptions = Omit<AppOptions, "navigate" | "specialists"> &
  MobileBackendOptions & {
    /** Without it the session only connects, and tools are the app's to configure and answer. */
    navigate?: AppOptions["navigate"];
    /** Adds the built-in `go_back`. */
    goBack?(): unknown;
    /** Takes the place of `apiBaseUrl`, `headers` and `fetchImpl`. */
    backendClient?: NavaiBackendClient;
    modelOverride?: string;
    onRealtimeEvent?(event: unknown): void;
    onRealtimeError?(error: NavaiError): void;
    /** Play a short sound here: a command is done with no spoken reply, or a question waits. */
    onChime?(kind: ChimeKind): void;
    /** The assistant's voice, from a transport that moves PCM. */
    onAudioData?(buffer: ArrayBuffer): void;
  };

export type MobileSessionOptions = MobileOptions & { transport: NavaiRealtimeTransport };
export type NavaiMobileVoiceSession = ReturnType<typeof createNavaiMobileVoiceSession>;

/** `options` is read on each use and `pickTransport` on each start, so both follow re-renders. */
export function createMobileSession(
  options: () => MobileOptions,
  pickTransport: () => NavaiRealtimeTransport,
) {
  const backend = () => options().backendClient ?? createNavaiMobileBackendClient(options());
  let line: Line | undefined;
  let appConfig = {};

  const goBack = builtIn("go_back", {
    description: "Goes back to the previous screen.",
    builtInPhrases: "go_back",
    run: async (_, { turn }) => void (await turn.openPage({ go: () => options().goBack?.() })),
  });

  const session = createVoiceSession({
    settings: options,
    loadAssistant(host) {
      const listing = options().navigate
        ? backend().listFunctions()
        : Promise.resolve({ functions: [], warnings: [] });
      return loadAssistant(
        host,
        () => ({
          ...options(),
          navigate: options().navigate ?? noNavigate,
          specialists: [],
          connectInText,
        }),
        { listing, executeFunction: (input, signal) => backend().executeFunction(input, signal) },
        options().goBack ? [goBack] : [],
      );
    },
  });
  const { store, reset, send, run, choose, examples, answer, interrupt } = session;

  const lineOver = (transport: NavaiRealtimeTransport) =>
    (line = line?.transport === transport ? line : createLine(transport));

  async function connect(
    context: EngineContext,
    over: Line,
    request: ClientSecretRequest,
    isText = false,
  ) {
    const asked = { model: options().modelOverride, ...request };
    const secret = await backend().createClientSecret(asked, context.signal);
    return connectMobile(context, {
      line: over,
      secret: { ...secret, model: secret.model ?? asked.model },
      settings: options(),
      appConfig: options().navigate ? undefined : appConfig,
      isText,
      chime: (kind) => void (isText || setTimeout(() => options().onChime?.(kind))),
      onEvent: (event) => options().onRealtimeEvent?.(event),
      onAudio: (buffer) => options().onAudioData?.(buffer),
    });
  }

  async function connectInText(context: EngineContext) {
    const transport = pickTransport();
    if (!transport.carriesText || !options().navigate) return undefined;
    store.set({ activity: "thinking" });
    return connect(context, lineOver(transport), {}, true);
  }

  const open =
    (request: ClientSecretRequest): OpenEngine =>
    async () => {
      const over = lineOver(pickTransport());
      appConfig = {};
      store.set({ engine: "realtime" });
      return (context) => connect(context, over, request);
    };

  let shown: string | null = null;
  store.subscribe(() => {
    const { error, errorCode } = store.get();
    const isNew = error !== shown;
    shown = error;
    if (isNew && error && errorCode) {
      options().onRealtimeError?.(new NavaiError(errorCode, { message: error }));
    }
  });

  return {
    store,
    controls: {
      ...{ reset, send, run, choose, examples, answer, interrupt },
      setMuted: session.setMuted,
      dismissError: session.dismissError,

      start(request: ClientSecretRequest = {}) {
        // An app's user changes with no page load, so each call asks anew what they may use.
        if (["idle", "error"].includes(store.get().status)) reset();
        return session.start(open(request));
      },

      /** Resolves once the transport has let go. */
      async stop() {
        session.stop();
        await line?.closed();
      },

      /** Microphone PCM for a transport that moves it. Dropped unless connected and unmuted. */
      sendAudio(buffer: ArrayBuffer) {
        const { status, muted } = store.get();
        if (status === "connected" && !muted) line?.sendAudio(buffer);
      },

      async sendRealtimeEvent(event: ClientEvent) {
        if (!line?.isOpen()) throw new Error("The session is not connected.");
        if (!line.canSend) throw new Error("The transport has no sendEvent or sendMessage.");
        // Kept, because a reconnection starts from the minted configuration.
        if (event.type === "session.update") Object.assign(appConfig, event.session);
        line.send(event);
      },
    },
  };
}

/** A voice session outside React. `start` rejects when it cannot connect. */
export function createNavaiMobileVoiceSession(options: MobileSessionOptions) {
  const { store, controls } = createMobileSession(
    () => options,
    () => options.transport,
  );
  return {
    ...controls,
    store,
    getSnapshot: () => ({ state: store.get().status, error: store.get().error }),
    async start(request?: ClientSecretRequest) {
      await controls.start(request);
      const { status, error, errorCode } = store.get();
      if (status === "error" && error && errorCode) {
        throw new NavaiError(errorCode, { message: error });
      }
    },
  };
}

function noNavigate(): never {
  throw new Error("This session was given no navigate().");
}
