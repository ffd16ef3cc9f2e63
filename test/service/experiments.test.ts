import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { createSelection } from '../../core/selection/selection.ts';
import { unpackRun } from '../../core/simulation/blocks.ts';
import { reviewRanking } from '../../core/simulation/review.ts';
import { createSimulator } from '../../core/simulation/simulators.ts';
import { drawnInputs } from '../../core/simulation/uncertain.ts';
import { parseExperiment, problemOf } from '../../core/spec/experiment.ts';
import { createSpanSimulator } from '../../service/engine/pool/built-in.ts';
import { answerOf, ended, runExperiment, synthetic, tracker, until } from '../support/experiments.ts';
import { openService, scratch, spoilRuns } from '../support/scratch.ts';

/** The plain twin of the whole service: ask, simulate and tell in one loop, with no threads and no store. */
function plainLoop(experiment) {
  const spec = parseExperiment(experiment);
  const selection = createSelection(problemOf(spec));
  const simulate = createSimulator(spec);
  const runs = spec.designs.map(() => []);
  const hash = createHash('sha256');
  for (let batch = selection.ask(); batch.length > 0; batch = selection.ask()) {
    for (const { design, runs: count } of batch) {
      for (let index = 0; index < count; index++) {
        const run = simulate(design, runs[design].length);
        const { trackLoss = -1, trackedCount = -1, trackedSquares = -1 } = run;
        hash.update(
          Float64Array.of(
            design,
            run.count,
            run.mean,
            run.squaredDeviations,
            trackLoss,
            trackedCount,
            trackedSquares,
          ),
        );
        runs[design].push(run);
        selection.tell(design, run);
      }
    }
  }
  return { result: { ...reviewRanking(spec, selection.ranking()), fingerprint: hash.digest('hex') }, runs };
}

describe('an experiment', () => {
  it.each([
    ['robust on the tracker', tracker({ maxRuns: 1500 })],
    ['ocba', synthetic({ procedure: 'ocba', confidence: null, maxRuns: 1001 })],
    ['ucba', synthetic({ procedure: 'ucba', confidence: null, maxRuns: 1001 })],
    ['kn', synthetic({ procedure: 'kn', metric: 'mean', tolerance: 0.3 })],
  ])('gives the plain loop’s result on 1, 2 and 4 workers: %s', async (_, experiment) => {
    const service = openService();
    const { result } = plainLoop(experiment);
    for (const workers of [1, 2, 4]) {
      const record = await runExperiment(service, experiment, { workers });
      expect(answerOf(record)).toEqual(result);
      // Runs that idle workers made ahead stay in the log.
      expect(record.result.storedRuns).toBeGreaterThanOrEqual(result.totalRuns);
    }
  });

  it('differs between the seeds 1, 11 and 111', async () => {
    const service = openService();
    const records = await Promise.all(
      ['1', '11', '111'].map((seed) => runExperiment(service, { ...synthetic({ maxRuns: 60 }), seed })),
    );
    expect(new Set(records.map(({ result }) => result.fingerprint)).size).toBe(3);
  });

  it('keeps every run, the filled spec and a trace, within its budget', async () => {
    const { db } = scratch();
    const { result, spec, details } = await runExperiment(
      openService(db),
      synthetic({ confidence: null, maxRuns: 5003 }),
    );
    expect(result).toMatchObject({ status: 'budget-spent', totalRuns: 5003 });
    expect(spec.selection).toMatchObject({ procedure: 'robust', tolerance: 0.03 });
    expect(details.trace.at(-1).runs).toBe(5003);
    expect(
      details.trace.every(({ runs }, index) => index === 0 || runs > details.trace[index - 1].runs),
    ).toBe(true);
    expect(result.storedRuns).toBe(5003);
  });

  it('ends as a tie when designs always give one value', async () => {
    const { status, result } = await runExperiment(openService(), synthetic({}, [0, 0]));
    expect(status).toBe('tie');
    expect(result.designs.map(({ estimate }) => estimate)).toEqual([0, 0]);
  });

  it('extends to the result of a fresh run with the larger budget or confidence', async () => {
    const service = openService();
    const { id } = await runExperiment(service, synthetic({ maxRuns: 137 }));
    for (const selection of [{ maxRuns: 50_000 }, { maxRuns: 50_000, confidence: 0.99 }]) {
      const resumed = await ended(service, service.call('experiment.resume', { id, ...selection }));
      expect(answerOf(resumed)).toEqual(plainLoop(synthetic(selection)).result);
    }
  });

  it('keeps the runs that follow one whose drawn input the tracker cannot take', () => {
    // The process noise is below 0 in one draw of 2,000.
    const region = { kind: 'gaussian', mean: [0.181], covariance: [[0.003]] };
    const spec = parseExperiment({ ...tracker(), uncertain: [{ parameters: ['q'], region }] });
    const { of: drawn } = drawnInputs(spec);
    let first = 0;
    while (drawn(0, first)[0] >= 0) first++;
    const [block] = createSpanSimulator(spec)([{ design: 0, first, count: 2 }]);
    expect(unpackRun(block, 0, 'error').count).toBe(0);
    expect(unpackRun(block, 1, 'error').outputs).toEqual(createSimulator(spec)(0, first + 1).outputs);
  });

  it('refuses a question that cannot hold, and stays as it was', async () => {
    const service = openService();
    const before = await runExperiment(
      service,
      synthetic({ procedure: 'kn', metric: 'mean', tolerance: 0.3 }),
    );
    const { id } = before;
    await expect(service.call('experiment.resume', { id, maxRuns: 59 })).rejects.toThrow(/selection.maxRuns/);
    await expect(service.call('experiment.resume', { id, confidence: null })).rejects.toThrow(
      /"kn" needs a confidence/,
    );
    expect(await service.call('record.get', { id })).toEqual(before);
  });

  it('pauses, refuses a second driver, and resumes to the same result', async () => {
    const { db } = scratch();
    const [service, other] = [openService(db), openService(db)];
    const { id } = await service.call('experiment.start', {
      experiment: tracker({ confidence: null, maxRuns: 1e7 }),
    });
    await until(async () => (await other.call('record.get', { id })).size > 0);
    await expect(other.call('experiment.resume', { id })).rejects.toThrow(/already running/);
    expect((await other.call('record.get', { id })).status).toBe('running');
    expect((await service.call('job.stop', { id })).status).toBe('paused');
    const maxRuns = (await other.call('record.get', { id })).size + 500;
    const resumed = await ended(other, other.call('experiment.resume', { id, maxRuns }));
    expect(answerOf(resumed)).toEqual(plainLoop(tracker({ confidence: null, maxRuns })).result);
  });

  it('fails on a cluster past the limit, naming it', async () => {
    const experiment = { ...tracker(), simulator: { kind: 'tracker', targets: 40, spacing: 0.001 } };
    const { status, failure } = await runExperiment(openService(), experiment);
    expect(status).toBe('failed');
    expect(failure.message).toMatch(/limit of \d+/);
  });

  it('finds the worst run, and replays it', async () => {
    const service = openService();
    const experiment = tracker({ confidence: null, maxRuns: 300 });
    const { id } = await runExperiment(service, experiment);
    const runs = plainLoop(experiment).runs[1];
    const scores = runs.map(({ mean, count, squaredDeviations }) =>
      Math.sqrt(mean ** 2 + squaredDeviations / count),
    );
    const [worst] = await service.call('experiment.runs', { id, design: 'first', choice: 'worst' });
    expect(worst.run).toBe(scores.indexOf(Math.max(...scores)));
    expect((await service.call('experiment.replay', { id, design: 'first', run: worst.run })).result).toEqual(
      runs[worst.run],
    );
    const { quantiles } = (await service.call('experiment.spread', { id })).find(
      ({ design }) => design === 'first',
    );
    expect(quantiles[0]).toBeCloseTo(Math.min(...scores), 12);
    expect(quantiles.at(-1)).toBeCloseTo(Math.max(...scores), 12);
  });

  it('verifies, and finds a changed run and a missing one', async () => {
    const { db } = scratch();
    const service = openService(db);
    const { id } = await runExperiment(service, tracker({ confidence: null, maxRuns: 200 }));
    expect(await service.call('record.verify', { id })).toMatchObject({ matches: true, checked: 200 });
    spoilRuns(db, ({ design, run, numbers }) => {
      if (design === 0 && run === 7) numbers[1] *= 1 + 1e-15;
      return !(design === 1 && run === 3);
    });
    const { matches, differences } = await service.call('record.verify', { id, workers: 1 });
    expect(matches).toBe(false);
    expect(differences).toEqual([
      { design: 'last', run: 7 },
      { design: 'first', run: 3 },
    ]);
  });
});

describe('a calibration', () => {
  const calibrate = (service, request) => ended(service, service.call('calibration.start', request));

  it('matches the F distribution, on any number of workers', async () => {
    const service = openService();
    const request = {
      experiment: synthetic({ procedure: 'ucba', confidence: null, maxRuns: 40 }, [1, 1.3]),
      repeats: 4000,
    };
    const { id, result } = await calibrate(service, { ...request, workers: 1 });
    // P(F(20, 20) < 1.69) = 0.8754 by SciPy; five standard errors.
    expect(Math.abs(result.correct - 0.8754)).toBeLessThan(5 * Math.sqrt((0.8754 * 0.1246) / 4000));
    expect((await calibrate(service, { ...request, workers: 3 })).result).toEqual(result);
    expect((await service.call('record.verify', { id })).matches).toBe(true);
  });

  it('resamples a pool of tracker runs, and says when that is too small', async () => {
    const service = openService();
    const { id, result } = await calibrate(service, {
      experiment: tracker({ maxRuns: 500 }),
      repeats: 20,
      pool: 30,
    });
    expect(result.warnings.map(({ code }) => code)).toContain('small-pool');
    expect(await service.call('record.verify', { id })).toMatchObject({ matches: true, checked: 60 });
  });
});
