import { once } from "node:events";
import { createServer } from "node:http";
import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import type { Duplex } from "node:stream";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import type { ClientSecretCreateResponse } from "openai/resources/realtime/client-secrets";
import { WebSocketServer } from "ws";
import { until } from "../until";
import { Call, type Line, type Script } from "./call";
import type { Turn } from "./conversation";
import { sendFault, sendJson, type Delays, type Faults } from "./faults";
import { answerOffer } from "./peer";
import { applyPatch, DEFAULT_SESSION, newId, type Session } from "./session";
import { mintRequest, parse, Refusal } from "./spec";

type Mint = {
  value: string;
  expiresAt: number;
  used: boolean;
  session: Session;
  headers: IncomingHttpHeaders;
};

export async function startRealtimeServer(): Promise<RealtimeServer> {
  const server = new RealtimeServer();
  await once(server.http.listen(0, "127.0.0.1"), "listening");
  return server;
}

/** A strict stand-in for OpenAI's Realtime API. See docs/testing.md. */
export class RealtimeServer {
  readonly apiKey = newId("sk-loopback");
  faults: Faults = {};
  delays: Delays = {};
  /** Answers to the client's next `response.create` events. After them, the model says "Okay." */
  turns: Turn[] = [];
  /** The same for a card's question. After them, the model reads it word for word. */
  readOuts: Turn[] = [];
  /** Every request but preflights, failed ones too, as "POST /v1/realtime/calls". */
  requests: string[] = [];
  mints: Mint[] = [];
  calls: Call[] = [];
  /** What the client did that the service would refuse. Injected faults are not listed. */
  refusals: string[] = [];

  readonly http = createServer((request, response) => {
    this.route(request, response).catch((error: unknown) => {
      if (!(error instanceof Refusal)) return response.destroy();
      this.script.refused(error);
      sendJson(response, error.status, { error: error.body });
    });
  }).on("upgrade", (request, socket, head) => this.upgrade(request, socket, head));

  private readonly sockets = new WebSocketServer({ noServer: true });
  private delaying = new AbortController();
  private peers: { close(): void }[] = [];
  private readonly taken = new WeakSet<Call>();

  private readonly script: Script = {
    nextTurn: () => this.turns.shift() ?? { say: "Okay." },
    readOut: (question) => this.readOuts.shift() ?? { say: question },
    refused: ({ body }) => void this.refusals.push(`${body.code}: ${body.message}`),
    configure: (patch, accept, refuse) => {
      if (this.faults.config === "refuse" && patch.tools) return refuse("session.tools");
      const param = this.faults.setting?.(patch);
      if (param) return refuse(param);
      if (this.faults.config === "ignore") return;
      if (this.delays.config) void this.wait(this.delays.config).then(accept);
      else accept();
    },
  };

  get baseUrl() {
    return `http://127.0.0.1:${(this.http.address() as AddressInfo).port}/v1`;
  }

  /** The settings that point an app at this server and let guests call. */
  get env() {
    return {
      OPENAI_API_KEY: this.apiKey,
      OPENAI_BASE_URL: this.baseUrl,
      NAVAI_ALLOW_GUESTS: "true",
    };
  }

  /** The oldest configured call that this method has not yet returned. */
  async nextCall(): Promise<Call> {
    const call = await until("a configured call", () =>
      this.calls.find((call) => call.configured && !this.taken.has(call)),
    );
    this.taken.add(call);
    return call;
  }

  /** Sends now the answers that are being delayed, and delays no more. */
  skipDelays(): void {
    this.delays = {};
    this.delaying.abort();
    this.delaying = new AbortController();
  }

  /** Ends every call and forgets all records, faults, delays and turns. */
  reset(): void {
    for (const call of this.calls) call.drop();
    for (const peer of this.peers) peer.close();
    this.skipDelays();
    Object.assign(this, { faults: {}, turns: [], readOuts: [], peers: [] });
    Object.assign(this, { requests: [], mints: [], calls: [], refusals: [] });
  }

  async close(): Promise<void> {
    this.reset();
    this.http.close().closeAllConnections();
    await once(this.http, "close");
  }

  private wait(ms: number) {
    return sleep(ms, undefined, { signal: this.delaying.signal }).catch(() => {});
  }

  private async route(request: IncomingMessage, response: ServerResponse) {
    response.setHeader("Access-Control-Allow-Origin", "*");
    response.setHeader("Access-Control-Expose-Headers", "Location");
    if (request.method === "OPTIONS") {
      const allowed = "Authorization, Content-Type, X-OpenAI-Agents-SDK";
      return void response.writeHead(204, { "Access-Control-Allow-Headers": allowed }).end();
    }
    const line = `${request.method} ${request.url}`;
    this.requests.push(line);
    const step = STEPS[line];
    if (!step) throw new Refusal("not_found", `No route for ${line}.`, { status: 404 });

    const body = await text(request);
    if (this.delays[step]) await this.wait(this.delays[step]);
    if (this.faults[step]) return sendFault(response, this.faults[step]);
    const type = step === "mint" ? "application/json" : "application/sdp";
    if (!request.headers["content-type"]?.startsWith(type)) {
      throw new Refusal("unsupported_content_type", `The body must be ${type}.`);
    }
    if (step === "mint") return sendJson(response, 200, this.mint(request, body));
    const answer = await this.answer(this.redeem(request), body);
    const Location = `/v1/realtime/calls/${newId("rtc")}`;
    response.writeHead(201, { "Content-Type": type, Location }).end(answer);
  }

  private mint({ headers }: IncomingMessage, body: string): ClientSecretCreateResponse {
    if (headers.authorization !== `Bearer ${this.apiKey}`) {
      throw new Refusal("invalid_api_key", "Incorrect API key provided.", { status: 401 });
    }
    const asked = parse(mintRequest, body);
    const session = applyPatch(DEFAULT_SESSION, asked.session ?? { type: "realtime" });
    const expiresAt = Math.floor(Date.now() / 1000) + (asked.expires_after?.seconds ?? 600);
    const value = newId("ek");
    this.mints.push({ value, expiresAt, used: false, session, headers });
    const { model, instructions } = session;
    const id = newId("sess");
    return {
      value,
      expires_at: expiresAt,
      session: { id, object: "realtime.session", type: "realtime", model, instructions },
    };
  }

  private redeem({ headers }: IncomingMessage): Session {
    const mint = this.mints.find(({ value }) => headers.authorization === `Bearer ${value}`);
    const status = 401;
    if (!mint || mint.expiresAt * 1000 < Date.now()) {
      throw new Refusal("invalid_api_key", "The secret is unknown or has expired.", { status });
    }
    if (mint.used) {
      throw new Refusal("ephemeral_token_already_used", "The secret was used.", { status });
    }
    mint.used = true;
    return mint.session;
  }

  private async answer(session: Session, offer: string): Promise<string> {
    let call: Call | undefined;
    // Sound can flow before the data channel opens.
    const early: number[][] = [];
    const peer = await answerOffer(offer, {
      open: (channel) => {
        if (this.faults.channel || channel.getLabel() !== "oai-events") return channel.close();
        call = this.open(session, {
          send: (event) => peer.send(event),
          closeChannel: () => channel.close(),
          close: () => peer.close(),
          hum: () => peer.hum(),
        });
        for (const samples of early) call.receiveAudio(samples, 8000);
        channel.onMessage((message) => call?.receive(String(message)));
      },
      audio: (samples) => (call ? call.receiveAudio(samples, 8000) : early.push(samples)),
      closed: () => call?.drop(),
    });
    this.peers.push(peer);
    if (this.faults.peer) peer.close();
    return peer.answer;
  }

  private upgrade(request: IncomingMessage, socket: Duplex, head: Buffer) {
    const path = request.url?.split("?")[0];
    this.requests.push(`GET ${path}`);
    try {
      if (path !== "/v1/realtime") throw new Refusal("not_found", "No route.", { status: 404 });
      const session = this.redeem(request);
      this.sockets.handleUpgrade(request, socket, head, (ws) => {
        const close = () => ws.close();
        const line = { send: (event: string) => ws.send(event), close, closeChannel: close };
        const call = this.open(session, { ...line, hum() {} });
        ws.on("message", (data) => call.receive(String(data))).on("close", () => call.drop());
        ws.on("error", close);
      });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.script.refused(error);
      socket.end(`HTTP/1.1 ${error.status} Refused\r\n\r\n`);
    }
  }

  private open(session: Session, line: Line): Call {
    const call = new Call(session, line, this.script);
    this.calls.push(call);
    return call;
  }
}

const STEPS: Record<string, "mint" | "calls"> = {
  "POST /v1/realtime/client_secrets": "mint",
  "POST /v1/realtime/calls": "calls",
};
