import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Pool } from '../../core/calibration/pool.ts';
import { tallyRepeats } from '../../core/calibration/repeats.ts';
import { rankRecorded } from '../../core/selection/recorded.ts';
import { createSelection } from '../../core/selection/selection.ts';
import type { Problem, Selection } from '../../core/selection/types.ts';
import type { Simulator } from '../../core/simulation/run.ts';
import { createSimulator } from '../../core/simulation/simulators.ts';
import { parseExperiment, type ExperimentSpec } from '../../core/spec/experiment.ts';
import type { SelectionInput } from '../../core/spec/selection.ts';
import { goodPicks, problemOfCase, simulatorOfCase, trueValues, type Case } from './families.ts';

/** One of `examples/calibration`, with these settings changed. */
export function calibrationExample(name: string, selection: SelectionInput = {}): ExperimentSpec {
  const path = join(import.meta.dirname, '..', '..', 'examples', 'calibration', `${name}.json`);
  const file = JSON.parse(readFileSync(path, 'utf8')) as { selection: SelectionInput };
  return parseExperiment({ ...file, selection: { ...file.selection, ...selection } });
}

export function simulatePools(spec: ExperimentSpec, size: number, simulate = createSimulator(spec)): Pool[] {
  return spec.designs.map((_, design) => {
    const runs = Array.from({ length: size }, (_, run) => simulate(design, run));
    return { size, run: (index) => runs[index] };
  });
}

export function runToEnd(problem: Problem, simulate: Simulator): Selection {
  const selection = createSelection(problem);
  const counts = problem.designs.map(() => 0);
  for (let batch = selection.ask(); batch.length > 0; batch = selection.ask()) {
    for (const { design, runs } of batch) {
      for (let run = 0; run < runs; run++) selection.tell(design, simulate(design, counts[design]++));
    }
  }
  return selection;
}

/** How many of the repeats picked a design within the tolerance of the best, and their mean runs. */
export function repeatCase(
  item: Case,
  confidence: number,
  repeats: number,
): { hits: number; meanRuns: number } {
  const { points } = tallyRepeats(problemOfCase(item, confidence), [trueValues(item)], 0, repeats, (repeat) =>
    simulatorOfCase(item, repeat),
  );
  const { hits, runs } = points[points.length - 1];
  return { hits, meanRuns: runs / repeats };
}

export function correctPicks(item: Case, confidence: number, repeats: number): number {
  return repeatCase(item, confidence, repeats).hits;
}

/** For `rms` and `sd`: the default procedure's mean runs at 0.9 over those of version 1. */
export function runsOverVersion1(item: Case, meanRuns: number, repeats: number): number {
  const selection = { ...item.selection, procedure: 'robust-1' } as const;
  return meanRuns / repeatCase({ ...item, selection }, 0.9, repeats).meanRuns;
}

/** Ranks so many recorded runs of each design once. Gives the shares of true intervals and of sure but wrong picks. */
export function rankOnce(item: Case, runs: number, repeats: number): { covered: number; misled: number } {
  const [good, truth] = [goodPicks(item), trueValues(item)];
  let covered = 0;
  let misled = 0;
  for (let repeat = 0; repeat < repeats; repeat++) {
    const simulate = simulatorOfCase(item, repeat);
    const recorded = item.designs.map((_, design) => ({
      name: String(design),
      values: Array.from({ length: runs }, (_, run) => simulate(design, run).mean),
    }));
    const { status, best, designs } = rankRecorded(recorded, item.selection);
    misled += Number(status === 'confident' && !good.includes(Number(best)));
    covered += designs.filter(({ name, interval }) => covers(interval, truth[Number(name)])).length;
  }
  return { covered: covered / repeats / truth.length, misled: misled / repeats };
}

export function covers(interval: [number, number] | null, value: number): boolean {
  return interval !== null && interval[0] <= value && value <= interval[1];
}
