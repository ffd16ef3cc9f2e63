import { digitsFor, formatNumber } from '../../core/format.ts';

const LIKELIEST = 4;

/** The standard deviation to two digits, and the value to the same place. */
export function withDeviation(value: number, variance: number): string {
  const spread = Number(Math.sqrt(variance).toPrecision(2));
  const decimals = 1 - Math.floor(Math.log10(spread));
  return decimals >= 0 && decimals <= 6 && Math.abs(value) < 1e9
    ? `${Number(value.toFixed(decimals)).toFixed(decimals)} ± ${spread.toFixed(decimals)}`
    : `${formatNumber(value, digitsFor(value, spread))} ± ${formatNumber(spread, 2)}`;
}

/** A track's likeliest associations in an update, from its row of beta. */
export function likeliest(beta: number[]): { label: string; share: number }[] {
  return beta
    .map((share, index) => ({ share, label: index === 0 ? 'missed' : `no. ${index}` }))
    .filter(({ share }) => share > 0)
    .sort((a, b) => b.share - a.share)
    .slice(0, LIKELIEST);
}
