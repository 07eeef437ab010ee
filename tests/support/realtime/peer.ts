import { Audio, PeerConnection, type DataChannel } from "node-datachannel";
import { Refusal } from "./spec";

// The service speaks Opus. This peer picks G.711 from the same offer, which a few lines decode.
const PCMU = 0;
const SAMPLES_PER_PACKET = 160;
const SSRC = 4242;

export type PeerListeners = {
  open(channel: DataChannel): void;
  audio(samples: number[]): void;
  closed(): void;
};

/** Answers a browser's offer with a real WebRTC peer on 127.0.0.1. */
export async function answerOffer(offer: string, on: PeerListeners) {
  const mid = /^m=audio[^]*?^a=mid:(\S+)/m.exec(offer)?.[1];
  if (!mid) throw new Refusal("invalid_offer", "The offer has no audio section.");

  const peer = new PeerConnection("loopback", {
    iceServers: [],
    bindAddress: "127.0.0.1",
    disableAutoNegotiation: true,
  });
  const media = new Audio(mid, "SendRecv");
  media.addAudioCodec(PCMU, "PCMU");
  media.addSSRC(SSRC, "assistant", "assistant-stream", "assistant-track");
  const track = peer.addTrack(media);
  track.onMessage((packet) => {
    if ((packet[1]! & 0x7f) === PCMU) on.audio(Array.from(payloadOf(packet), decode));
  });
  let channel: DataChannel | undefined;
  peer.onDataChannel((opened) => on.open((channel = opened)));
  peer.onStateChange((state) => /closed|failed/.test(state) && on.closed());

  // The SDK never trickles candidates, so the answer has to carry them.
  const gathered = new Promise<void>((resolve) =>
    peer.onGatheringStateChange((state) => state === "complete" && resolve()),
  );
  try {
    // The browser's own checks reveal its address, so the peer contacts none that it was told of.
    peer.setRemoteDescription(offer.replace(/^a=candidate.*\r?\n/gm, ""), "offer");
    peer.setLocalDescription("answer");
  } catch {
    peer.close();
    throw new Refusal("invalid_offer", "The offer is not valid SDP.");
  }
  await gathered;

  let sequence = 0;
  return {
    answer: peer.localDescription()!.sdp,
    /** Sends the next 20 ms of the assistant's voice, a 400 Hz tone. */
    hum: () => ifOpen(() => track.sendMessageBinary(tonePacket(sequence++))),
    send: (text: string) => ifOpen(() => channel?.sendMessage(text)),
    close() {
      // Each holds the process open until it is closed by name.
      channel?.close();
      track.close();
      peer.close();
    },
  };
}

/** The browser may hang up at any moment, and a send then throws. */
function ifOpen(send: () => void): void {
  try {
    send();
  } catch {}
}

function payloadOf(packet: Buffer): Buffer {
  let start = 12 + 4 * (packet[0]! & 0x0f);
  if (packet[0]! & 0x10) start += 4 + 4 * packet.readUInt16BE(start + 2);
  return packet.subarray(start);
}

/** One μ-law byte as a sample from -1 to 1. */
function decode(byte: number): number {
  const bits = ~byte & 0xff;
  const magnitude = ((((bits & 0x0f) << 3) + 0x84) << ((bits >> 4) & 7)) - 0x84;
  return (bits & 0x80 ? -magnitude : magnitude) / 32768;
}

function tonePacket(sequence: number): Buffer {
  const packet = Buffer.alloc(12 + SAMPLES_PER_PACKET);
  packet.writeUInt16BE(0x8000 | PCMU, 0);
  packet.writeUInt16BE(sequence & 0xffff, 2);
  packet.writeUInt32BE(sequence * SAMPLES_PER_PACKET, 4);
  packet.writeUInt32BE(SSRC, 8);
  for (let i = 0; i < SAMPLES_PER_PACKET; i++) packet[12 + i] = i % 20 < 10 ? 0xa0 : 0x20;
  return packet;
}
