import { gamma } from '../random/gamma.ts';
import { deriveKey, rootKey, type Key } from '../random/key.ts';
import { Stream } from '../random/stream.ts';
import type { SyntheticSpec } from '../spec/experiment.ts';
import type { SyntheticNoise } from '../spec/synthetic.ts';
import { FAILED_RUN, LARGEST_VALUE, type Simulator } from './run.ts';
import { createRunDesigns } from './uncertain.ts';

/** Designs never share their noise here: scaled copies of one draw would make the choice trivial. */
export function createSyntheticSimulator(spec: SyntheticSpec): Simulator {
  const { seed, simulator, designs } = spec;
  const designOf = createRunDesigns(spec) ?? ((design: number) => designs[design]);
  const { valuesPerRun: count, noise } = simulator;
  const root = deriveKey(rootKey(seed), 'synthetic');
  const keys = new Array<Key | undefined>(designs.length).fill(undefined);
  const stream = new Stream(root);
  return (design, run) => {
    const own = designOf(design, run);
    if (!own) return FAILED_RUN;
    const { name, mean, sigma } = own;
    stream.reseed((keys[design] ??= deriveKey(root, name)), run);
    // The noise is centred on zero, so its plain sums lose no digits, however far off the design's mean is.
    let sum = 0;
    let squares = 0;
    for (let index = 0; index < count; index++) {
      const value = drawNoise(stream, noise);
      sum += value;
      squares += value * value;
    }
    if (!(sigma * Math.sqrt(squares) <= LARGEST_VALUE)) return FAILED_RUN;
    const average = sum / count;
    const squaredDeviations = sigma * sigma * Math.max(0, squares - sum * average);
    return { count, mean: mean + sigma * average, squaredDeviations };
  };
}

function drawNoise(stream: Stream, noise: SyntheticNoise): number {
  const normal = stream.normal();
  switch (noise.kind) {
    case 'normal':
      return normal;
    case 'student-t':
      return normal * Math.sqrt(noise.degrees / 2 / gamma(stream, noise.degrees / 2));
    case 'contaminated':
      return stream.uniform() < noise.share ? normal * noise.scale : normal;
  }
}
