import type { ExperimentInput, SimulatorKind } from '../../core/spec/experiment.ts';
import { WIDE_GATE } from '../../core/spec/tracker-fields.ts';

const STARTERS: Record<SimulatorKind, ExperimentInput> = {
  tracker: {
    simulator: { kind: 'tracker', gateProbability: WIDE_GATE },
    designs: [
      { name: 'sharp first', sensors: [0.01, 0.1] },
      { name: 'sharp last', sensors: [0.1, 0.01] },
    ],
  },
  synthetic: {
    simulator: { kind: 'synthetic' },
    designs: [
      { name: 'A', sigma: 1 },
      { name: 'B', sigma: 1.2 },
    ],
  },
  command: {
    simulator: { kind: 'command', command: [''] },
    designs: [
      { name: 'A', parameters: {} },
      { name: 'B', parameters: {} },
    ],
  },
};

/** What a new experiment starts from. */
export function starterFile(kind: SimulatorKind): ExperimentInput {
  return structuredClone(STARTERS[kind]);
}
