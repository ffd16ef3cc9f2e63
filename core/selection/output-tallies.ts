import { meanSquare, VALUE, type Run, type Summary } from '../simulation/run.ts';
import type { OutputInfo, OutputTable } from '../spec/outputs.ts';
import { shareInterval, studentQuantile } from '../stats/distributions.ts';
import { Moments } from '../stats/moments.ts';
import { withinLimits } from './metrics/bounds.ts';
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

function estimateOf(tally: OutputTally): OutputEstimate {
  const {
    info: { unit, rmsOnly },
    moments: { mean, count },
  } = tally;
  const interval = count > 1 ? intervalOf(tally) : null;
  if (!rmsOnly) return { mean, interval, ...(unit && { unit }) };
  const root = (square: number): number => Math.sqrt(Math.max(0, square));
  return {
    mean: null,
    rms: root(mean),
    interval: interval && [root(interval[0]), root(interval[1])],
    ...(unit && { unit }),
  };
}

function intervalOf({
  info,
  moments: { mean, count, spread, least, greatest },
  isBinary,
}: OutputTally): Interval {
  if (isBinary && !info.rmsOnly && spread > 0)
    return shareInterval(Math.round(mean * count), count, INTERVAL_LEVEL);
  const width = (studentQuantile((1 + INTERVAL_LEVEL) / 2, count - 1) * spread) / Math.sqrt(count);
  return withinLimits([mean - width, mean + width], least, greatest);
}
