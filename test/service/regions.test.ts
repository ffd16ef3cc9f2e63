import Papa from 'papaparse';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { nearerOffer } from '../../core/spec/designs-nearer.ts';
import { EXAMPLES_FOLDER } from '../../service/files/examples.ts';
import { ended, runExperiment } from '../support/experiments.ts';
import { openService, scratch } from '../support/scratch.ts';

const folder = join(EXAMPLES_FOLDER, 'regions');
const example = (name) => JSON.parse(readFileSync(join(folder, `${name}.json`), 'utf8'));

/** By Jury's test the loop is stable inside a triangle. No disc reaches a corner, so the parts outside are segments. */
function chanceOfStability({ gain, radius }) {
  const [a1, a0] = [0.4, 1.2 - gain];
  const distances = [1 - a0, (1 + a0 - a1) / Math.SQRT2, (1 + a0 + a1) / Math.SQRT2];
  const segment = (ratio) => (Math.acos(ratio) - ratio * Math.sqrt(1 - ratio ** 2)) / Math.PI;
  return distances.reduce((chance, distance) => chance - segment(Math.min(1, distance / radius)), 1);
}

test('the feedback loop is stable as often as its disc lies in the triangle of stability', async () => {
  const { status, result } = await runExperiment(openService(), example('feedback-loop'), { folder });
  expect(status).toBe('confident');
  expect(result.designs).toHaveLength(15);
  for (const { parameters, estimate, runs } of result.designs) {
    const chance = chanceOfStability(parameters);
    // 4 deviations of a share: about one false alarm in 1,000 over all designs.
    expect(Math.abs(estimate - chance)).toBeLessThanOrEqual(4 * Math.sqrt((chance * (1 - chance)) / runs));
  }
});

test('the search for the steadiest mix finds its best candidate, and then closes in on the best of all', async () => {
  const deviationOf = ({ parameters: { bonds, shares, land } }) =>
    Math.hypot(4 * bonds, 8 * shares, 8 * land);
  const pickOf = ({ spec, result }) => spec.designs.find(({ name }) => name === result.best);
  const service = openService();
  const first = await runExperiment(service, example('steadiest-mix'), { folder });
  expect(deviationOf(pickOf(first))).toBeLessThan(1.02 * Math.min(...first.spec.designs.map(deviationOf)));
  expect(first.result.verdict).toContain('candidates');

  const offer = nearerOffer(first.spec, first.result.best);
  const second = await ended(
    service,
    service.call('experiment.resume', { id: first.id, add: offer.generator(offer) }),
  );
  expect(second.result).toMatchObject({ analysis: 2, status: 'confident' });
  expect(second.spec.designs.slice(0, 30)).toEqual(first.spec.designs);
  expect(second.spec.designs).toHaveLength(60);
  for (const { parameters } of second.spec.designs) {
    expect(parameters.bonds + parameters.shares + parameters.land).toBeCloseTo(1, 12);
    expect(parameters.bonds).toBeLessThanOrEqual(0.5);
  }
  // The bound on bonds binds, and the rest is split evenly. 2% for the tolerance, and 3% for 30 points in a tenth of the region.
  expect(deviationOf(pickOf(second))).toBeLessThan(1.05 * Math.sqrt(12));
  expect(nearerOffer(second.spec, second.result.best).share).toBe(0.01);
});

test('drawn inputs agree on any number of workers, in verify, in the CSV and in the replay', async () => {
  const experiment = {
    seed: 1,
    simulator: { kind: 'tracker', targets: 1, scans: 20 },
    designs: { grid: { filterQ: [0.01, 0.1] }, base: { sensors: [0.1] } },
    uncertain: [
      {
        parameters: ['q', 'sensors.0'],
        region: {
          kind: 'box',
          bounds: [
            [0.005, 0.2],
            [0.05, 0.5],
          ],
        },
      },
    ],
    selection: { maxRuns: 200, confidence: null },
  };
  const { path, db } = scratch();
  const service = openService(db);
  const alone = await runExperiment(service, experiment, { workers: 1 });
  const { id, result } = await runExperiment(service, experiment);
  expect(result.fingerprint).toBe(alone.result.fingerprint);
  expect((await service.call('record.verify', { id })).matches).toBe(true);

  await service.call('record.export', { id, path: path('runs.csv') });
  const rows = Papa.parse(readFileSync(path('runs.csv'), 'utf8'), { header: true, dynamicTyping: true }).data;
  const row = rows.find(({ design, run }) => design === 'filterQ = 0.1' && run === 3);
  expect(row['parameter.q']).toBeGreaterThan(0.005);
  expect(rows.find(({ design, run }) => design === 'filterQ = 0.01' && run === 3)).toMatchObject({
    'parameter.q': row['parameter.q'],
    'parameter.sensors.0': row['parameter.sensors.0'],
  });
  const replay = await service.call('experiment.replay', { id, design: row.design, run: 3 });
  expect(replay.result.mean).toBeCloseTo(row.mean, 12);
});

test('a repaired covariance is named in the result’s warnings', async () => {
  const covariance = [
    [1, 1.001],
    [1.001, 1],
  ];
  const region = { kind: 'gaussian', mean: [0, 20], covariance, repair: true };
  const { result } = await runExperiment(openService(), {
    simulator: { kind: 'synthetic' },
    designs: [{ sigma: 1 }, { sigma: 1 }],
    uncertain: [{ parameters: ['mean', 'sigma'], region }],
    selection: { maxRuns: 20 },
  });
  expect(result.warnings.map(({ message }) => message).join()).toContain('The region of "mean" and "sigma"');
});
