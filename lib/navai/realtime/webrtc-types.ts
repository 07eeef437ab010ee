// The parts that react-native-webrtc and browsers have in common, so that neither is imported.

type Handler<Event = unknown> = { handle(event: Event): unknown }["handle"] | null;

type Track = { enabled: boolean; stop(): void };

export type Stream = { getTracks(): Track[]; release?(): void };

export type Channel = {
  readonly readyState: string | number;
  onopen: Handler;
  onclose: Handler;
  onmessage: Handler;
  send(data: string): void;
  close(): void;
};

type Description = { type: "offer" | "answer"; sdp: string };

export type Peer = {
  readonly connectionState: string;
  onconnectionstatechange: Handler;
  addTrack(track: Track, stream: Stream): unknown;
  addTransceiver?(kind: "audio", init: { direction: "sendrecv" }): unknown;
  createDataChannel(label: string): Channel;
  createOffer(): Promise<{ sdp?: string }>;
  setLocalDescription(offer: Description): Promise<void>;
  setRemoteDescription(answer: Description): Promise<void>;
  close(): void;
};

export type IceServer = { urls: string | string[]; username?: string; credential?: string };

export type WebRtcGlobals = {
  RTCPeerConnection: new (configuration: { iceServers?: IceServer[] }) => Peer;
  mediaDevices: { getUserMedia(constraints: { audio: true | object }): Promise<Stream> };
};
