// The least that on-device voice could do: open the models, and encode and decode a clip once.
import { cachedRuntimeUrl, fetchModels } from "@/lib/navai/on-device/download";
import { RUNTIME_BINARY, RUNTIME_SCRIPT } from "@/lib/navai/on-device/model-files";
import { loadMoonshine } from "@/lib/navai/on-device/moonshine";
import { loadSilero } from "@/lib/navai/on-device/silero";
import { END } from "@/lib/navai/on-device/tokens";

const MAX_TOKENS = 20;

async function openModels(folder: string) {
  const read = fetchModels(folder, () => {});
  const runtime = await import(`${folder}/${RUNTIME_SCRIPT}`);
  const wasmBinary = await read(RUNTIME_BINARY);
  const wasm = await cachedRuntimeUrl(folder);
  Object.assign(runtime.env.wasm, wasm ? { wasmPaths: { wasm } } : { wasmBinary }, {
    numThreads: 1,
  });
  await loadSilero(runtime, read);
  return loadMoonshine(runtime, read);
}

async function timeDecode(encode, clip: Float32Array) {
  const began = performance.now();
  let step = await encode(clip);
  for (let count = 0; count < MAX_TOKENS; count++) {
    const { scores } = step;
    let best = 0;
    for (let at = 1; at < scores.length; at++) if (scores[at] > scores[best]) best = at;
    if (best === END) break;
    step = await step.next(best);
  }
  return performance.now() - began;
}

onmessage = async ({ data: { folder, clips } }) => {
  const encode = await openModels(folder);
  // A worker's clock starts when it is made.
  const opening = performance.now();
  const decodes = [];
  // The first decode compiles code, and does not count.
  for (const clip of [...clips.slice(0, 1), ...clips]) decodes.push(await timeDecode(encode, clip));
  postMessage({ opening, decodes: decodes.slice(1) });
};
