import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { poolTruth, runRepeats, summariseCalibration, type Pool } from '../../core/calibration/index.ts';
import type { Calibration } from '../../core/selection/types.ts';
import { createRunSeeds } from '../../core/simulation/run-seed.ts';
import { summariseValues, type Run } from '../../core/simulation/run.ts';
import { parseExperiment, problemOf, type CommandSpec } from '../../core/spec/experiment.ts';
import type { SelectionInput } from '../../core/spec/selection.ts';

type Model = (parameters: object, seed: number) => Record<string, number>;

const EXAMPLES = join(import.meta.dirname, '..', '..', 'examples');
const { models } = (await import(new URL('../../examples/models/models.mjs', import.meta.url).href)) as {
  models: Record<string, Model>;
};

export const SMOOTH_MODELS = ['newsvendor', 'inventory', 'queue', 'project', 'twins', 'strangers'];
export const GAMBLES = ['gamble', 'noisy-gamble', 'breakdown'];

/** An example on the textbook models, such as "models/queue", with these settings changed. */
export function modelExample(name: string, selection: SelectionInput = {}): CommandSpec {
  const file = JSON.parse(readFileSync(join(EXAMPLES, `${name}.json`), 'utf8')) as {
    selection: SelectionInput;
  };
  return parseExperiment({ ...file, selection: { ...file.selection, ...selection } }) as CommandSpec;
}

/** The runs that the example's program would give, made in this process. */
export function modelPools({ simulator, designs, seed }: CommandSpec, size: number): Pool[] {
  const [, , model, output] = simulator.command;
  const seedOf = createRunSeeds(seed, true);
  return designs.map(({ name, parameters = {} }) => {
    const runs = Array.from({ length: size }, (_, run): Run => {
      const given = models[model](parameters, seedOf(name, run));
      if (output) return summariseValues([given[output]]);
      const outputs = Object.fromEntries(
        Object.entries(given).map(([key, value]) => [key, summariseValues([value])]),
      );
      return { ...summariseValues([]), outputs };
    });
    return { size, run: (index) => runs[index] };
  });
}

export function calibrateOn(spec: CommandSpec, pools: Pool[], repeats: number): Calibration {
  return summariseCalibration(spec, poolTruth(pools, problemOf(spec)), [runRepeats(spec, pools, 0, repeats)]);
}
