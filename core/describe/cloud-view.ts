/** The words around a picture of a cloud's points. */
import { digitsFor, formatCount, formatNumber, plural } from '../format.ts';
import type { CloudResult } from '../sampling/types.ts';
import type { Shown } from './cloud-names.ts';

/** With enough digits to tell places apart in a range of this width. */
export function formatWithin(value: number, width: number): string {
  return formatNumber(value, digitsFor(value, width / 10));
}

export function thinnedNote({ count }: CloudResult, { points }: Shown): string | undefined {
  if (count === 0) return 'The cloud has no points.';
  if (points.length === count) return undefined;
  return `Thinned: ${formatCount(points.length)} of ${plural(count, 'point')} are shown. The checks and figures use them all.`;
}

export function shadowCaption({ dimension }: CloudResult): string {
  return `This is a projection from ${formatCount(dimension)} dimensions, so an even cloud need not look even.`;
}
