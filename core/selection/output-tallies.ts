import { meanSquare, VALUE, type Run, type Summary } from '../simulation/run.ts';
import type { OutputInfo, OutputTable } from '../spec/outputs.ts';
import { shareInterval, studentQuantile } from '../stats/distributions.ts';
import { Moments } from '../stats/moments.ts';
import { INTERVAL_LEVEL } from './metrics/metric.ts';
import type { Interval, OutputEstimate } from './types.ts';

interface OutputTally {
  info: OutputInfo;
  moments: Moments;
  isBinary: boolean;
}

/** The mean of every output of one design, whether the question uses it or not. */
export class OutputTallies {
  private readonly tallies = new Map<string, OutputTally>();
  private readonly table?: OutputTable;

  constructor(table?: OutputTable) {
    this.table = table;
  }

  add(run: Run): void {
    const { outputs } = run;
    if (!outputs) return this.addOutput(this.table?.default ?? VALUE, run);
    for (const name in outputs) this.addOutput(name, outputs[name]);
  }

  estimates(): Record<string, OutputEstimate> {
    return Object.fromEntries([...this.tallies].map(([name, tally]) => [name, estimateOf(tally)]));
  }

  private addOutput(name: string, summary: Summary): void {
    if (summary.count === 0) return;
    let tally = this.tallies.get(name);
    if (!tally) {
      const known = this.table?.known ?? {};
      tally = { info: Object.hasOwn(known, name) ? known[name] : {}, moments: new Moments(), isBinary: true };
      this.tallies.set(name, tally);
    }
    if (tally.info.rmsOnly) tally.moments.add(meanSquare(summary), summary.count);
    else tally.moments.add(summary.mean);
    if (summary.mean !== 0 && summary.mean !== 1) tally.isBinary = false;
  }
}

function estimateOf({ info: { unit, rmsOnly }, moments, isBinary }: OutputTally): OutputEstimate {
  const { mean, count, spread } = moments;
  const width =
    count > 1 ? (studentQuantile((1 + INTERVAL_LEVEL) / 2, count - 1) * spread) / Math.sqrt(count) : null;
  const around = (map: (end: number) => number): Interval | null =>
    width === null ? null : [map(mean - width), map(mean + width)];
  const root = (square: number): number => Math.sqrt(Math.max(0, square));
  if (rmsOnly) return { mean: null, rms: root(mean), interval: around(root), ...(unit && { unit }) };
  const interval =
    isBinary && spread > 0
      ? shareInterval(Math.round(mean * count), count, INTERVAL_LEVEL)
      : around((end) => end);
  return { mean, interval, ...(unit && { unit }) };
}
