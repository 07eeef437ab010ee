/** Both models take 16 kHz audio. */
export const SAMPLE_RATE = 16_000;

const LOBES = 12;
const STEPS_PER_LOBE = 256;

/** One side of a Hann-windowed sinc. */
const KERNEL = Float32Array.from({ length: LOBES * STEPS_PER_LOBE + 1 }, (_, step) => {
  const angle = (Math.PI * step) / STEPS_PER_LOBE;
  return step === 0 ? 1 : ((Math.sin(angle) / angle) * (1 + Math.cos(angle / LOBES))) / 2;
});

export function joinSamples(parts: Float32Array[]): Float32Array {
  const joined = new Float32Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

/** Converts a stream, chunk by chunk. It filters too, or hiss above 8 kHz would fold into speech. */
export function createResampler(inputRate: number): (chunk: Float32Array) => Float32Array {
  if (inputRate === SAMPLE_RATE) return (chunk) => chunk;
  const stride = inputRate / SAMPLE_RATE;
  const lobe = Math.max(1, stride);
  const reach = LOBES * lobe;
  let input: Float32Array = new Float32Array(Math.ceil(reach));
  let position = input.length;

  return (chunk) => {
    input = joinSamples([input, chunk]);
    const output: number[] = [];
    for (; position + reach < input.length; position += stride) {
      let sum = 0;
      for (let index = Math.ceil(position - reach); index <= position + reach; index++) {
        const step = Math.round((Math.abs(index - position) / lobe) * STEPS_PER_LOBE);
        sum += (input[index] ?? 0) * (KERNEL[step] ?? 0);
      }
      output.push(sum / lobe);
    }
    const used = Math.max(0, Math.floor(position - reach));
    input = input.subarray(used);
    position -= used;
    return Float32Array.from(output);
  };
}
