import { z } from 'zod';
import { VALUE } from '../simulation/run.ts';
import { countUpTo, type SimulatorSchema } from './experiment-fields.ts';
import { probability } from './fields.ts';

export const SYNTHETIC_LIMITS = { valuesPerRun: 10_000_000, size: 1e100 } as const;

const size = z.number().min(-SYNTHETIC_LIMITS.size).max(SYNTHETIC_LIMITS.size);

const noise = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('normal') }),
  z.strictObject({ kind: z.literal('student-t'), degrees: size.positive().default(5) }),
  z.strictObject({
    kind: z.literal('contaminated'),
    share: z.union([z.literal(0), probability('a share', { mayBeOne: true })]).default(0.02),
    scale: size.positive().default(8),
  }),
]);

const settings = z.strictObject({
  kind: z.literal('synthetic'),
  valuesPerRun: countUpTo(SYNTHETIC_LIMITS.valuesPerRun, 'values a run').default(1),
  noise: noise.default({ kind: 'normal' }),
});

const design = z.strictObject({ sigma: size.nonnegative(), mean: size.default(0) });

export type SyntheticNoise = z.output<typeof noise>;
export type SyntheticSettings = z.output<typeof settings>;
export type SyntheticSettingsInput = z.input<typeof settings>;
export type SyntheticDesign = z.output<typeof design>;
export type SyntheticDesignInput = z.input<typeof design>;

export const syntheticSchema: SimulatorSchema<SyntheticSettings, SyntheticDesign> = {
  settings,
  design,
  outputs: () => ({ default: VALUE, known: { [VALUE]: {} } }),
};
