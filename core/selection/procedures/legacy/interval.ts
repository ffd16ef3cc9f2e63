import { studentQuantile } from '../../../stats/distributions.ts';
import { imaginedVariance, raisedVariance, reachOf, type Noise } from './noise.ts';
import { byRatio, type Standing } from '../../standing.ts';
import type { Problem } from '../../types.ts';

const INTERVAL_LEVEL = 0.95;

/** Each side allows for an unseen run on that side, as the default procedure does. */
export function intervalOf(
  { settings, valueBound = Infinity }: Problem,
  { level, scores }: Standing,
  noise: Noise,
): [number, number] | null {
  if (scores < 2) return null;
  const quantile = studentQuantile((1 + INTERVAL_LEVEL) / 2, scores - 1);
  const width = (side: 'above' | 'below'): number => {
    const reach = reachOf(noise, side);
    return (
      quantile * Math.sqrt((raisedVariance(noise, reach, scores) + imaginedVariance(reach, scores)) / scores)
    );
  };
  if (!byRatio(settings)) return [level - width('below'), level + width('above')];
  const estimate = Math.sqrt(level);
  // Squares are skewed: a sample that lacks their largest looks both low and steady, so two more such are allowed for.
  const up = width('above') + (2 * reachOf(noise, 'above')) / scores;
  // Straight beyond a factor of e, since an unseen run adds to the level and does not multiply it.
  const high = estimate * Math.sqrt(up < 1 ? Math.exp(up) : Math.E * up);
  return [estimate * Math.exp(-width('below') / 2), Math.max(estimate, Math.min(high, valueBound))];
}
