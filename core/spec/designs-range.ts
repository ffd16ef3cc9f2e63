import { z } from 'zod';

/** Evenly spaced values. `to` is one of them wherever the steps reach it. */
export const rangeSchema = z
  .strictObject({ from: z.number(), to: z.number(), step: z.number().default(1) })
  .superRefine(({ from, to, step }, context) => {
    if (step !== 0 && (from === to || from < to === step > 0)) return;
    const sign = from <= to ? 'above' : 'below';
    const message = `a step of ${step} never leads from ${from} to ${to}; give one ${sign} 0`;
    context.addIssue({ code: 'custom', path: ['step'], message });
  });

export type Range = z.input<typeof rangeSchema>;

/** A step such as 1/3 has been rounded, so it may miss `to` by one part in this many steps' length. */
const SLACK = 1_000_000_000n;

/** The values are worked out in decimals, as they were written, so that 0.1 + 0.2 is 0.3. */
export function openRange(range: Required<Range>): { count: number; valueAt(index: number): number } {
  const decimals = [range.from, range.to, range.step].map(toDecimal);
  const exponent = Math.min(...decimals.map((decimal) => decimal.exponent));
  const [from, to, step] = decimals.map((own) => own.digits * 10n ** BigInt(own.exponent - exponent));
  const fineSteps = ((to - from) * SLACK) / step;
  const steps = (fineSteps + 1n) / SLACK;
  const reachesEnd = steps > 0n && fineSteps <= steps * SLACK;
  return {
    count: Number(steps + 1n),
    valueAt: (index) =>
      reachesEnd && BigInt(index) === steps ? range.to : Number(`${from + BigInt(index) * step}e${exponent}`),
  };
}

function toDecimal(value: number): { digits: bigint; exponent: number } {
  const [mantissa, power] = value.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}
