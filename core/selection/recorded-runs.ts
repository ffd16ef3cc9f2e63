import { FAILED_RUN, VALUE, type Outputs, type Run, type Summary } from '../simulation/run.ts';
import { DesignRuns, measuresOf } from './design-runs.ts';
import type { Observations } from './observations.ts';
import {
  centredStanding,
  isUsable,
  summaryStanding,
  type RecordedDesign,
  type RecordedOutput,
  type RecordedRuns,
} from './recorded-standing.ts';
import { Sample } from './sample.ts';
import type { Problem } from './types.ts';

/** A recorded design in the form in which a selection keeps its own runs. */
export function recordedRuns(design: RecordedDesign, problem: Problem): Observations['designs'][number] {
  const kept = new DesignRuns(problem);
  if (!('values' in design)) {
    const { outputs, tracking } = kept;
    const sample = new Sample(summaryStanding(design, problem.settings.metric), false);
    // It has no scores, and must not pass for one whose scores were all 0 or 1.
    sample.isBinary = false;
    return { runs: design.runs, failedRuns: 0, samples: [sample], outputs, tracking };
  }
  const measures = measuresOf(problem);
  const columns = columnsOf(design, measures[0].output);
  forEachRun(design, columns, measures[0].output, (run) => (run ? kept.add(run) : kept.skip()));
  measures.forEach(({ metric, output }, index) => {
    const { standing } = kept.samples[index];
    if (metric !== 'sd' || standing.runs < 2) return;
    // A tally's running scores presume a random order. Rows may be sorted, so score them about the final mean.
    const scores: number[] = [];
    forEachRun(design, columns, measures[0].output, (run) => {
      const summary = run && !kept.fails(run) && (run.outputs?.[output] ?? run);
      if (!summary || summary.count === 0) return void scores.push(NaN);
      const square = (summary.mean - (standing.mean ?? 0)) ** 2 + summary.squaredDeviations / summary.count;
      scores.push((square * standing.values) / (standing.values - 1));
    });
    kept.samples[index] = new Sample(centredStanding(standing, scores), problem.paired ?? false);
    for (const score of scores) kept.samples[index].add(score);
  });
  return kept;
}

export function columnsOf(design: RecordedRuns, ranked = VALUE): [string, RecordedOutput][] {
  return [[ranked, design], ...Object.entries(design.outputs ?? {}).filter(([name]) => name !== ranked)];
}

/** Gives the runs in order, and null for each gap in their numbers. One object serves for all, since there may be millions. */
function forEachRun(
  { values, places }: RecordedRuns,
  columns: [string, RecordedOutput][],
  ranked: string,
  visit: (run: Run | null) => void,
): void {
  const run: Run = { ...FAILED_RUN };
  const summaries = columns.map(([name]): Summary => (name === ranked ? run : { ...FAILED_RUN }));
  run.outputs = Object.fromEntries(
    columns.map(([name], column) => [name, summaries[column]]),
  ) satisfies Outputs;
  for (let index = 0, place = 0; index < values.length; index++, place++) {
    for (; places && place < places[index]; place++) visit(null);
    for (let column = 0; column < columns.length; column++)
      read(columns[column][1], index, summaries[column]);
    visit(run);
  }
}

function read({ values, counts, squaredDeviations }: RecordedOutput, index: number, into: Summary): void {
  const count = counts ? counts[index] : 1;
  into.mean = values[index];
  into.squaredDeviations = squaredDeviations ? squaredDeviations[index] : 0;
  const isSound = isUsable(into.mean) && into.squaredDeviations >= 0 && into.squaredDeviations < Infinity;
  into.count = isSound && count > 0 ? count : 0;
}
