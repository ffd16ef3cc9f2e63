import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createSelection } from '../../core/selection/selection.ts';
import { createSimulator } from '../../core/simulation/simulators.ts';
import { parseExperiment, problemOf } from '../../core/spec/experiment.ts';

function runExample(name) {
  const spec = parseExperiment(
    JSON.parse(readFileSync(new URL(`../../examples/${name}.json`, import.meta.url), 'utf8')),
  );
  const [simulate, selection] = [createSimulator(spec), createSelection(problemOf(spec))];
  const nextRun = spec.designs.map(() => 0);
  for (let [request] = selection.ask(); request; [request] = selection.ask()) {
    selection.tell(request.design, simulate(request.design, nextRun[request.design]++));
  }
  return selection.ranking();
}

// The winners of Trailović and Pao's Tables 1 to 6 (of Table 6, its top two), and the gauge of least sigma.
// In Table 3 "sharp last" is within the tolerance of the paper's winner: 0.1803 against 0.1798 over 150,000 runs each.
test.each([
  ['sensor-count', ['6 sensors']],
  ['two-sensors', ['sharp last']],
  ['equal-or-mixed-sensors', ['two equal', 'sharp last']],
  ['sensor-order', ['best last']],
  ['diverse-sensors', ['1 > 0.1 > 0.1 > 0.01']],
  ['all-orders', ['0.1 > 1 > 0.01', '1 > 0.1 > 0.01']],
  ['quick-start', ['gauge B']],
])('the example %s finds the known winner', (name, winners) => {
  const { status, best } = runExample(name);
  expect(status).toBe('confident');
  expect(winners).toContain(best);
});

test('the second radar is put where it sees the routes from another side than the first', () => {
  const { status, designs } = runExample('radar-place');
  expect([status, designs.length]).toEqual(['confident', 200]);
  // Two radars fix a place best at right angles, since each is far sharper in range. The routes' middle is near (40, 16) km.
  const [x, y] = [0, 1].map((axis) => designs[0].parameters[`sensors.1.position.${axis}`]);
  const between = Math.atan2(16_000 - y, 40_000 - x) - Math.atan2(16_000, 40_000);
  expect(Math.abs(Math.cos(between))).toBeLessThan(0.5);
});

test.each([
  ['jpda-or-gnn', false],
  ['filter-through-a-turn', false],
  ['heavy-clutter', true],
  ['filter-tuning', false],
  ['crossing-targets', false],
])('the example %s ends, and warns of track loss: %s', (name, warns) => {
  const { status, warnings } = runExample(name);
  expect(status).toBe('confident');
  expect(warnings.some(({ code }) => code === 'track-loss')).toBe(warns);
});
