import type { Case } from './calibration/families.ts';
import { BEYOND_REACH, HARD_CASES, justOver } from './calibration/hard-cases.ts';
import { correctPicks, rankOnce, repeatCase, runsOverVersion1 } from './calibration/measure.ts';
import type { Benchmark, Report } from './measure.ts';

const REPEATS = 1000;
const HARD_REPEATS = 4000;

function recorded(report: Report, item: Case): void {
  for (const runs of [10, 150, 1000]) {
    const { covered, misled } = rankOnce(item, runs, REPEATS);
    const name = `rank of ${runs} runs each, ${item.name}`;
    report({ name, value: misled, unit: 'sure and wrong' });
    report({ name, value: covered, unit: 'of intervals true' });
  }
}

/** The default procedure where it has the least slack, and where it has none. */
const hardCases: Benchmark = (report) => {
  for (const confidence of [0.9, 0.99]) {
    for (const item of HARD_CASES) {
      const { hits, meanRuns } = repeatCase(item, confidence, HARD_REPEATS);
      const name = `${item.name}, at ${confidence}`;
      report({ name, value: hits / HARD_REPEATS, unit: 'correct', atLeast: confidence });
      if (confidence !== 0.9 || item.selection.metric === 'mean') continue;
      const value = runsOverVersion1(item, meanRuns, REPEATS);
      report({ name, value, unit: '× the runs of robust-1', atMost: 1.1 });
    }
  }
  const value = correctPicks(BEYOND_REACH, 0.9, REPEATS) / REPEATS;
  report({ name: `known limit: ${BEYOND_REACH.name}, at 0.9`, value, unit: 'correct' });
  for (const rivalNoise of ['normal', 'student 5', 'outliers 1% ×10'] as const) {
    recorded(report, justOver('rms', 0.03, { rivalNoise }));
  }
};

export default hardCases;
