import { shareInterval } from '../core/stats/distributions.ts';
import { randomCases } from './calibration/families.ts';
import { correctPicks } from './calibration/measure.ts';
import type { Benchmark } from './measure.ts';

const FAMILY_SIZE = 40;
const REPEATS = 1000;

function family(report: Parameters<Benchmark>[0], name: string, confidence: number): void {
  const cases = randomCases(name, FAMILY_SIZE);
  const hits = cases.map((item) => correctPicks(item, confidence, REPEATS));
  const least = Math.min(...hits);
  const title = `${FAMILY_SIZE} ${name} problems at ${confidence}`;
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
  family(report, 'tuning', 0.9);
  family(report, 'held-out', 0.9);
  family(report, 'held-out', 0.99);
};

export default families;
