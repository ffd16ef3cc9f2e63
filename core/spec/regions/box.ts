import { z } from 'zod';
import { boundsField } from './shared.ts';

export const boxSchema = z.strictObject({ kind: z.literal('box'), bounds: boundsField });

export type BoxSpec = z.output<typeof boxSchema>;
