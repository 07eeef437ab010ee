import { gzipSync } from "node:zlib";
import { afterEach, expect, test, vi } from "vitest";
import { cachedRuntimeUrl, fetchModels } from "@/lib/navai/on-device/download";
import { MODEL_SIZES, MODELS_VERSION } from "@/lib/navai/on-device/model-files";

const FILE = Buffer.alloc(MODEL_SIZES["tokens.json"], "[");

function download(response, storage?) {
  vi.stubGlobal("caches", storage);
  vi.stubGlobal("fetch", async ({ url }) =>
    url.endsWith("tokens.json.gz") ? response : new Response(null, { status: 404 }),
  );
  return fetchModels("https://app.test/models", () => {})("tokens.json");
}

const storageWith = (cache, names = []) => ({
  keys: async () => names,
  delete: vi.fn(),
  open: async () => ({ match: async () => undefined, ...cache }),
});

afterEach(() => vi.unstubAllGlobals());

test.each([
  ["as it is", gzipSync(FILE)],
  ["with Content-Encoding, so already unpacked", FILE],
])("reads a file served %s, even with no storage", async (_, body) => {
  expect(FILE.equals(await download(new Response(body)))).toBe(true);
});

test.each([
  ["an error", new Response("", { status: 503 })],
  ["a Wi-Fi sign-in page", new Response("<html>")],
  ["half a file", new Response(gzipSync(FILE).subarray(0, 100))],
  ["too much", new Response(gzipSync(Buffer.concat([FILE, FILE])))],
])("refuses %s and keeps nothing", async (_, response) => {
  const put = vi.fn();
  await expect(download(response, storageWith({ put }))).rejects.toThrow();
  expect(put).not.toHaveBeenCalled();
});

test("gets past a damaged copy and a full disk, and deletes only its own older versions", async () => {
  const storage = storageWith(
    { match: async () => new Response("damaged"), put: () => Promise.reject(new Error("Full")) },
    ["navai-models-v0", `navai-models-${MODELS_VERSION}`, "pages"],
  );
  expect(FILE.equals(await download(new Response(gzipSync(FILE)), storage))).toBe(true);
  expect(storage.delete.mock.calls).toEqual([["navai-models-v0"]]);
});

test.each([
  ["holds it unpacked", () => new Response("\0asm"), true],
  [
    "holds it packed, as from a host that drops Content-Encoding",
    () => new Response(gzipSync("\0asm")),
    false,
  ],
  ["holds an error", () => new Response("\0", { status: 404 }), false],
  ["lacks it", () => Promise.reject(new TypeError("Failed to fetch")), false],
])("streams the runtime or not when the HTTP cache %s", async (_, fetch, streams) => {
  vi.stubGlobal("fetch", fetch);
  expect(Boolean(await cachedRuntimeUrl("https://app.test/models"))).toBe(streams);
});
