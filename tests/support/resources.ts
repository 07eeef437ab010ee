import { expect, type Page } from "@playwright/test";

export type Resources = Awaited<ReturnType<typeof watchResources>>;

const NONE = { tracks: 0, peers: 0, contexts: 0, workers: 0 };

/** Counts the microphone tracks, peer connections, audio contexts and workers that a page opens. */
export async function watchResources(page: Page) {
  await page.addInitScript(() => {
    const seen = { tracks: [], peers: [], contexts: [], workers: [] };
    Object.assign(window, { seen });
    const kinds = { RTCPeerConnection: "peers", AudioContext: "contexts", Worker: "workers" };
    for (const [name, kind] of Object.entries(kinds)) {
      window[name] = class extends window[name] {
        constructor(...args) {
          super(...args);
          seen[kind].push(this);
        }
      };
    }
    const { terminate } = Worker.prototype;
    Worker.prototype.terminate = function () {
      terminate.call(Object.assign(this, { state: "closed" }));
    };
    const { getUserMedia } = MediaDevices.prototype;
    MediaDevices.prototype.getUserMedia = async function (constraints) {
      const stream = await getUserMedia.call(this, constraints);
      seen.tracks.push(...stream.getTracks());
      return stream;
    };
  });

  const count = (onlyLive: boolean) =>
    page.evaluate((onlyLive) => {
      const isLive = (it) =>
        !/^(closed|ended)$/.test(it.readyState ?? it.signalingState ?? it.state);
      return Object.fromEntries(
        Object.entries(window.seen).map(([kind, all]) => [
          kind,
          all.filter((it) => !onlyLive || isLive(it)).length,
        ]),
      );
    }, onlyLive);

  return {
    opened: () => count(false),
    live: () => count(true),
    expectNoneOpened: async () => expect(await count(false)).toEqual(NONE),
    expectNoneLive: () => expect.poll(() => count(true)).toEqual(NONE),
  };
}
