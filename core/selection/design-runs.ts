import { FAILED_RUN, outputOf, VALUE, type Run, type Summary } from '../simulation/run.ts';
import type { Measure } from '../spec/selection.ts';
import { METRIC_TABLE } from './metrics/index.ts';
import { OutputTallies } from './output-tallies.ts';
import { Sample } from './sample.ts';
import { Tally } from './tally.ts';
import { Tracking } from './tracking.ts';
import type { Problem } from './types.ts';

/** What the question measures: the ranked metric first, then each constraint's. */
export function measuresOf({ settings, outputs }: Problem): (Measure & { output: string })[] {
  return [
    { ...settings, output: settings.output ?? outputs?.default ?? VALUE },
    ...(settings.constraints ?? []),
  ];
}

/** All that is kept of one design's runs. */
export class DesignRuns {
  /** Runs that did not fail. */
  runs = 0;
  failedRuns = 0;
  /** The most runs that have failed in a row. */
  longestStreak = 0;
  /** By measure. */
  readonly samples: Sample[];
  readonly outputs: OutputTallies;
  readonly tracking: Tracking;
  private streak = 0;
  private readonly readers: { tally: Tally; read(run: Run): Summary; mayBeEmpty: boolean }[];

  constructor(problem: Problem) {
    const { known = {}, default: usual = VALUE } = problem.outputs ?? {};
    const measures = measuresOf(problem);
    this.readers = measures.map((measure, index) => {
      const { output } = measure;
      const info = Object.hasOwn(known, output) ? known[output] : undefined;
      const isOwn = index === 0 && problem.settings.output === undefined;
      return {
        tally: new Tally(METRIC_TABLE[measure.metric].scoring(measure, info)),
        read: (run) =>
          run.outputs && !isOwn ? outputOf(run.outputs, output) : output === usual ? run : FAILED_RUN,
        mayBeEmpty: info?.mayBeEmpty ?? false,
      };
    });
    this.samples = measures.map(
      ({ metric }, index) =>
        new Sample(
          this.readers[index].tally,
          (index === 0 && problem.paired) || (METRIC_TABLE[metric].keepsScores ?? false),
        ),
    );
    this.outputs = new OutputTallies(problem.outputs);
    this.tracking = new Tracking(problem.outputs);
  }

  fails(run: Run): boolean {
    for (const reader of this.readers) if (!reader.mayBeEmpty && reader.read(run).count === 0) return true;
    return false;
  }

  /** Passes over a run number that this design lacks, so that the next stays paired with the other designs'. */
  skip(): void {
    for (const sample of this.samples) sample.add(NaN);
  }

  /** Returns the run's score for the ranked metric, or NaN if it has none. */
  add(run: Run): number {
    const { readers, samples } = this;
    const hasFailed = this.fails(run);
    let score = NaN;
    for (let index = readers.length - 1; index >= 0; index--) {
      score = readers[index].tally.add(hasFailed ? FAILED_RUN : readers[index].read(run));
      samples[index].add(score);
    }
    if (hasFailed) {
      this.failedRuns++;
      this.longestStreak = Math.max(this.longestStreak, ++this.streak);
      return NaN;
    }
    this.runs++;
    this.streak = 0;
    this.outputs.add(run);
    this.tracking.add(run);
    return score;
  }
}
