import {
  MODEL_SIZES,
  MODELS_VERSION,
  RUNTIME_BINARY,
  type ModelFile,
  type ReadModel,
} from "./model-files";

const CACHE_PREFIX = "navai-models-";
const GZIP_FIRST_BYTE = 0x1f;
const WASM_FIRST_BYTE = 0;
const FILES = Object.keys(MODEL_SIZES) as ModelFile[];
const TOTAL_BYTES = FILES.reduce((sum, file) => sum + MODEL_SIZES[file], 0);

/** Undefined where storage is blocked, as in some private windows. */
async function openCache(): Promise<Cache | undefined> {
  const current = CACHE_PREFIX + MODELS_VERSION;
  try {
    for (const name of await caches.keys())
      if (name.startsWith(CACHE_PREFIX) && name !== current) await caches.delete(name);
    return await caches.open(current);
  } catch {
    return undefined;
  }
}

async function firstByte(body: ReadableStream<Uint8Array>) {
  const reader = body.getReader();
  const { value } = await reader.read();
  reader.cancel().catch(() => {});
  return value?.[0];
}

/** Some hosts label a .gz file as encoded, and then the browser has unpacked it already. */
async function unpacked(body: ReadableStream<Uint8Array<ArrayBuffer>>) {
  const [sample, whole] = body.tee();
  const packed = (await firstByte(sample)) === GZIP_FIRST_BYTE;
  return packed ? whole.pipeThrough(new DecompressionStream("gzip")) : whole;
}

async function download(request: Request, size: number, onBytes: (count: number) => void) {
  const response = await fetch(request);
  if (!response.ok || !response.body) throw new Error(`${request.url} gave ${response.status}.`);
  const reader = (await unpacked(response.body)).getReader();
  const bytes = new Uint8Array(size);
  let filled = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    bytes.set(part.value, filled);
    filled += part.value.length;
    onBytes(part.value.length);
  }
  if (filled !== size) throw new Error(`${request.url} has ${filled} bytes, not ${size}.`);
  return bytes;
}

export async function areModelsCached(): Promise<boolean> {
  const kept = await (await openCache())?.keys();
  return kept?.length === FILES.length;
}

/**
 * The runtime's address, if the HTTP cache has it unpacked. A browser keeps compiled code only for
 * what it streams from an address, and that code saves a third of the start.
 */
export async function cachedRuntimeUrl(folder: string): Promise<string | undefined> {
  const url = `${folder}/${RUNTIME_BINARY}.gz`;
  try {
    const { ok, body } = await fetch(url, { cache: "only-if-cached", mode: "same-origin" });
    return ok && body && (await firstByte(body)) === WASM_FIRST_BYTE ? url : undefined;
  } catch {
    return undefined;
  }
}

/** Starts on every file at once. Each is kept for the next visit, unpacked, once it is whole. */
export function fetchModels(folder: string, onProgress: (fraction: number) => void): ReadModel {
  const opening = openCache();
  let loaded = 0;
  const count = (bytes: number) => onProgress((loaded += bytes) / TOTAL_BYTES);

  async function load(file: ModelFile): Promise<Uint8Array> {
    const cache = await opening;
    const url = `${folder}/${file}.gz`;
    const kept = await cache
      ?.match(url)
      // Chromium reads a blob about twice as fast as the response itself.
      .then(async (response) => (await response?.blob())?.arrayBuffer())
      .catch(() => undefined);
    if (kept?.byteLength === MODEL_SIZES[file]) {
      count(kept.byteLength);
      return new Uint8Array(kept);
    }
    // Never from the HTTP cache, which may hold a bad answer as immutable.
    const fresh = file === RUNTIME_BINARY ? "reload" : "no-store";
    const request = new Request(url, { cache: cache ? fresh : "default" });
    const bytes = await download(request, MODEL_SIZES[file], count);
    // A full disk only means another download next time.
    await cache?.put(url, new Response(bytes)).catch(() => {});
    return bytes;
  }

  const loading = new Map(FILES.map((file) => [file, load(file)]));
  // A failure is reported when its file is read.
  void Promise.allSettled(loading.values());

  return (file) => {
    const bytes = loading.get(file) ?? load(file);
    // The runtime makes its own copy, so this one can be freed.
    loading.delete(file);
    return bytes;
  };
}
