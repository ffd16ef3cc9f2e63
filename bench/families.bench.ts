import { shareInterval } from '../core/stats/distributions.ts';
import { randomCases, type Case } from './calibration/families.ts';
import { repeatCase, runsOverVersion1 } from './calibration/measure.ts';
import type { Benchmark, Report } from './measure.ts';

const FAMILY_SIZE = 40;
const REPEATS = 1000;

function family(report: Report, name: string, cases: Case[], confidence: number): void {
  const results = cases.map((item) => repeatCase(item, confidence, REPEATS));
  const hits = results.map((result) => result.hits);
  const least = Math.min(...hits);
  const title = `${cases.length} ${name} problems at ${confidence}`;
  report({
    name: `${title}, lowest (${cases[hits.indexOf(least)].name})`,
    value: least / REPEATS,
    unit: 'correct',
  });
  const short = hits.filter((count) => shareInterval(count, REPEATS)[1] < confidence).length;
  report({ name: `${title}, short of it beyond sampling error`, value: short, unit: 'problems', atMost: 0 });
  if (confidence !== 0.9) return;
  const ratios = cases.flatMap((item, index) =>
    item.selection.metric === 'mean' ? [] : [runsOverVersion1(item, results[index].meanRuns, REPEATS / 4)],
  );
  const unit = '× the runs of robust-1';
  const value = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  report({ name: `${title}, rms and sd, geometric mean`, value, unit, atMost: 1.1 });
  report({ name: `${title}, rms and sd, highest`, value: Math.max(...ratios), unit });
}

/** Whether the default procedure's confidence holds beyond the ten examples. */
const families: Benchmark = (report) => {
  const heldOut = randomCases('held-out', FAMILY_SIZE);
  const small = heldOut.filter(({ designs }) => designs.length <= 10);
  family(report, 'tuning', randomCases('tuning', FAMILY_SIZE), 0.9);
  family(report, 'held-out', heldOut, 0.9);
  family(report, 'small held-out', small, 0.99);
};

export default families;
