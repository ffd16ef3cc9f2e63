import { fromPercent } from '../../core/spec/question-fields.ts';
import { entryText, percentText, readNumber } from '../ui/number-entry.ts';

export type Scale = 'share' | 'difference';

/** `byRatio` is whether the metric reads a bare number as a share. Undefined while there is no tolerance. */
export function scaleOf(tolerance: unknown, byRatio: boolean): Scale | undefined {
  if (byRatio) return 'share';
  if (typeof fromPercent(tolerance) !== 'number') return undefined;
  return typeof tolerance === 'string' ? 'share' : 'difference';
}

/** The number in the field: a share stands in percent. */
export function toleranceText(tolerance: unknown, byRatio: boolean): string {
  return scaleOf(tolerance, byRatio) === 'share' ? percentText(fromPercent(tolerance)) : entryText(tolerance);
}

/** The tolerance as a file writes it. A typed "%" makes it a share on either scale. */
export function readTolerance(text: string, scale: Scale, byRatio: boolean): number | string | undefined {
  const bare = text.replace(/\s*%\s*$/, '');
  const size = readNumber(bare);
  if (typeof size !== 'number') return text.trim() ? text : undefined;
  if (byRatio) return fromPercent(`${size}%`);
  return scale === 'share' || bare !== text ? `${size}%` : size;
}
