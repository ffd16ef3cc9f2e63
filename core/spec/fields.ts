import { z } from 'zod';

/** A number strictly between 0 and 1, or up to 1. A percentage gets its own hint. */
export function probability(noun: string, { mayBeOne = false, mayBePercent = false } = {}): z.ZodNumber {
  return z.number().refine((value) => value > 0 && (mayBeOne ? value <= 1 : value < 1), {
    error: ({ input }) => {
      const value = input as number;
      const ways = `${Number((value / 100).toFixed(12))}${mayBePercent ? ` or "${value}%"` : ''}`;
      const hint = value > 1 && value < 100 ? `; for ${value}% write ${ways}` : '';
      return `${noun} must be above 0 and ${mayBeOne ? 'at most' : 'below'} 1, got ${value}${hint}`;
    },
  });
}

/** The number 7 and the text "7" are the same seed. */
export const seedField = z.union([z.string(), z.number()], 'a seed is text or a number').transform(String);

export const nameField = z.string().min(1, 'must not be empty; give a name').max(1000);
