/** Gives the source's loudness right now, from 0 to 1. */
export function createMeter(source: AudioNode): () => number {
  const analyser = new AnalyserNode(source.context, { fftSize: 1024 });
  const samples = new Float32Array(analyser.fftSize);
  source.connect(analyser);
  return () => {
    analyser.getFloatTimeDomainData(samples);
    const power = samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length;
    // Speech rarely passes an amplitude of 0.2.
    return Math.min(1, Math.sqrt(power) * 5);
  };
}
