import { describe, expect, it } from 'vitest';
import { createStudy } from '../../core/index.ts';
import { noise, select } from './support.ts';

const designs = ['d1', 'd2', 'd3'];
const valueOf = (design, run) => 1.3 ** design * noise('study', design, run);
const answer = ({ design, run }) => valueOf(designs.indexOf(design), run);

describe('a study', () => {
  it.each([
    ['in order', (runs) => runs],
    ['backwards', (runs) => runs.toReversed()],
    ['one at a time', (runs) => runs.slice(-1)],
  ])('gives the result of an experiment when told %s', (_, arrange) => {
    const study = createStudy({ designs });
    while (!study.done) for (const run of arrange(study.ask())) study.tell(run, answer(run));
    expect(study.ask()).toEqual([]);
    expect(study.result()).toEqual(select(3, {}, valueOf, { paired: true }));
  });

  it('gives designs the same seed for a run only with common random numbers', () => {
    const seeds = (settings) =>
      createStudy({ designs, seed: 7, ...settings })
        .ask()
        .map(({ seed }) => seed);
    expect(new Set(seeds({})).size).toBe(1);
    expect(new Set(seeds({ commonRandomNumbers: false })).size).toBe(3);
    expect(seeds({ seed: '7' })).toEqual(seeds({}));
    expect(seeds({ seed: 8 })).not.toEqual(seeds({}));
  });

  it('takes lists of values, and counts failed runs', () => {
    const study = createStudy({ designs, metric: 'mean' });
    const [first, second, third] = study.ask();
    study.tell(first, Float64Array.of(1, 2, 6));
    study.tell(second, null);
    study.tell(third, [1, NaN]);
    expect(study.result()).toMatchObject({
      status: 'running',
      designs: [{ name: 'd1', estimate: 3 }, { failedRuns: 1 }, { failedRuns: 1 }],
    });
  });

  it('refuses a wrong answer, and still takes the right one', () => {
    const study = createStudy({ designs });
    const [run] = study.ask();
    expect(() => study.tell(run, '1')).toThrow('must be a number');
    expect(() => study.tell(run, Promise.resolve(1))).toThrow('await it first');
    expect(() => study.tell({ design: 'd1', run: 5 }, 1)).toThrow('is not wanted');
    study.tell(run, 1);
    expect(() => study.tell(run, 1)).toThrow('was told already');
  });

  it.each([
    [{ designs: ['a'] }, /^designs: /],
    [{ designs: ['a', 'a'] }, /^designs\[1\]: "a" is used twice/],
    [{ confidense: 0.9 }, /did you mean "confidence"/],
    [{ confidence: 90 }, /^confidence: .*write 0\.9/],
    [{ maxRuns: 5 }, /^maxRuns: .*at least 6/],
    [{ procedure: 'kn', tolerance: 1 }, /^metric: "kn" ranks only means/],
    [{ procedure: 'kn', metric: 'mean' }, /^tolerance: "kn" needs a tolerance/],
    [{ procedure: 'kn', metric: 'mean', tolerance: 1, confidence: null }, /^confidence: "kn" needs/],
    [{ procedure: 'kn', metric: 'mean', tolerance: 1, maxRuns: 59 }, /^maxRuns: .*at least 60/],
  ])('refuses %j', (settings, message) => {
    expect(() => createStudy({ designs, ...settings })).toThrow(
      expect.objectContaining({ code: 'bad-input', message: expect.stringMatching(message) }),
    );
  });
});
