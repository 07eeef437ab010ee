import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { createReactNativeWebRtcTransport } from "@/lib/navai/mobile";
import { sessionOn } from "./support";

// What Chromium cannot show: react-native-webrtc's own ways, and waits of many seconds.

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function phone(fetchImpl: typeof fetch = async () => new Response("v=0", { status: 201 })) {
  const track = { enabled: true, stop: vi.fn() };
  const stream = { getTracks: () => [track], release: vi.fn() };
  const peer = {
    connectionState: "connected",
    onconnectionstatechange() {},
    addTrack() {},
    createDataChannel: () => ({ readyState: "open", send() {} }),
    createOffer: async () => ({ sdp: "v=0" }),
    setLocalDescription: async () => {},
    setRemoteDescription: async () => {},
    close: vi.fn(),
  };
  const getUserMedia = vi.fn(async () => stream);
  const RTCPeerConnection = vi.fn(function () {
    return peer;
  });
  const transport = createReactNativeWebRtcTransport({
    globals: { RTCPeerConnection: RTCPeerConnection as never, mediaDevices: { getUserMedia } },
    iceServers: [{ urls: "stun:stun.example.com" }],
    fetchImpl,
  });
  return { transport, stream, peer, getUserMedia, RTCPeerConnection };
}

test("a microphone granted after the stop is released, and no call is placed", async () => {
  const { transport, stream, getUserMedia, RTCPeerConnection } = phone();
  getUserMedia.mockReturnValue(new Promise((grant) => setTimeout(grant, 30_000, stream)));
  const { session } = sessionOn({ transport });
  const starting = session.start();
  await vi.advanceTimersByTimeAsync(20_000);
  expect(session.getSnapshot().state).toBe("connecting");
  await Promise.all([session.stop(), starting]);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(stream.release).toHaveBeenCalledOnce();
  expect(RTCPeerConnection).not.toHaveBeenCalled();
});

test("a refused permission points to the app's settings", async () => {
  const { transport, getUserMedia } = phone();
  getUserMedia.mockRejectedValue({ name: "SecurityError", message: "Permission denied." });
  await expect(sessionOn({ transport }).session.start()).rejects.toThrow("this app's settings");
});

test.each<[string, string, typeof fetch | undefined]>([
  ["a used secret", "secret_refused", async () => new Response("", { status: 401 })],
  ["no credit", "openai_no_credit", async () => new Response("quota", { status: 429 })],
  ["no network", "network", () => Promise.reject(new TypeError("Network request failed"))],
  ["no answer", "openai_timeout", () => new Promise(() => {})],
  ["an unacknowledged configuration", "openai_timeout", undefined],
])("%s gives %s and releases everything", async (_, code, fetchImpl) => {
  const { transport, stream, peer } = phone(fetchImpl);
  const { session } = sessionOn({ transport });
  const outcome = session.start().catch((error) => error.code);
  await vi.advanceTimersByTimeAsync(15_000);
  expect(await outcome).toBe(code);
  expect(stream.release).toHaveBeenCalledOnce();
  expect(peer.close).toHaveBeenCalledOnce();
});

test("a disconnected peer has five seconds to recover", async () => {
  const { transport, peer, RTCPeerConnection } = phone();
  const onError = vi.fn();
  await transport.connect({ clientSecret: "ek_1", onError });
  expect(RTCPeerConnection.mock.calls).toEqual([
    [{ iceServers: [{ urls: "stun:stun.example.com" }] }],
  ]);
  async function become(connectionState: string, ms: number) {
    Object.assign(peer, { connectionState }).onconnectionstatechange();
    await vi.advanceTimersByTimeAsync(ms);
  }
  await become("disconnected", 4000);
  await become("connected", 20_000);
  expect(transport.getState()).toBe("connected");
  await become("disconnected", 5000);
  expect(transport.getState()).toBe("error");
  expect(onError.mock.calls).toMatchObject([[{ code: "connection_lost" }]]);
});

test("a call in text offers audio, and asks for no microphone", async () => {
  const { transport, peer, getUserMedia } = phone();
  const { addTransceiver } = Object.assign(peer, { addTransceiver: vi.fn() });
  await transport.connect({ clientSecret: "ek_1", isText: true });
  expect(addTransceiver).toHaveBeenCalledWith("audio", { direction: "sendrecv" });
  expect(getUserMedia).not.toHaveBeenCalled();
});
