import type { Parameters } from '../spec/command.ts';
import type { CommandSpec } from '../spec/experiment.ts';
import { createRunSeeds } from './run-seed.ts';
import { createRunDesigns } from './uncertain.ts';

/** What an outside program is given for one run: in `stream` mode, the line that it reads. */
export interface RunRequest {
  design: string;
  parameters: Parameters;
  run: number;
  seed: number;
}

export function createRequests(spec: CommandSpec): (design: number, run: number) => RunRequest {
  const seedOf = createRunSeeds(spec.seed, spec.selection.commonRandomNumbers);
  const designOf = createRunDesigns(spec);
  return (design, run) => {
    const { name, parameters } = designOf?.(design, run) ?? spec.designs[design];
    return { design: name, parameters, run, seed: seedOf(name, run) };
  };
}
