import { shareInterval } from '../core/stats/distributions.ts';
import { randomCases, type Case } from './calibration/families.ts';
import { correctPicks } from './calibration/measure.ts';
import type { Benchmark } from './measure.ts';

const FAMILY_SIZE = 40;
const REPEATS = 1000;

function family(report: Parameters<Benchmark>[0], name: string, cases: Case[], confidence: number): void {
  const hits = cases.map((item) => correctPicks(item, confidence, REPEATS));
  const least = Math.min(...hits);
  const title = `${cases.length} ${name} problems at ${confidence}`;
  report({
    name: `${title}, lowest (${cases[hits.indexOf(least)].name})`,
    value: least / REPEATS,
    unit: 'correct',
  });
  const short = hits.filter((count) => shareInterval(count, REPEATS)[1] < confidence).length;
  report({ name: `${title}, short of it beyond sampling error`, value: short, unit: 'problems', atMost: 0 });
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
