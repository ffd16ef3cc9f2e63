import { describe, expect, test } from 'vitest';
import { createSelection } from '../../core/selection/selection.ts';
import { foresee, reviewRanking } from '../../core/simulation/review.ts';
import { createSimulator } from '../../core/simulation/simulators.ts';
import { parseExperiment, problemOf } from '../../core/spec/experiment.ts';
import { times } from './statistics.ts';
import { trackerSpec } from './support.ts';

const METRES = [{ sensors: [900] }, { sensors: [2500] }];
const AIRCRAFT = { q: 1, dt: 4, clutterDensity: 1e-7, detectionProbability: 0.9, spacing: 20_000 };
const RADAR = { kind: 'radar', position: [9000, 0], rangeSigma: 30, bearingSigma: 0.2, clutterDensity: 1e-4 };
const codesOf = (spec) => foresee(spec).map(({ code }) => code);

function reviewed(settings, designs, selection) {
  const spec = trackerSpec(settings, designs, selection);
  const [simulate, contest] = [createSimulator(spec), createSelection(problemOf(spec))];
  const nextRun = spec.designs.map(() => 0);
  for (let [request] = contest.ask(); request; [request] = contest.ask()) {
    contest.tell(request.design, simulate(request.design, nextRun[request.design]++));
  }
  const ranking = reviewRanking(spec, contest.ranking());
  return {
    ...ranking,
    messages: Object.fromEntries(ranking.warnings.map(({ code, message }) => [code, message])),
  };
}

describe('before any run', () => {
  test('dense clutter is named, with a density at which the tracks last', () => {
    const [{ code, message }] = foresee(trackerSpec({}, METRES));
    expect(code).toBe('dense-clutter');
    const cured = trackerSpec(
      { clutterDensity: Number(/(\S+) would do/.exec(message)[1]), spacing: 1e4 },
      METRES,
    );
    const simulate = createSimulator(cured);
    expect(foresee(cured)).toEqual([]);
    expect(times(100, (run) => simulate(run % 2, run).trackLoss).reduce((a, b) => a + b) / 100).toBeLessThan(
      0.1,
    );
  });

  test('a radar that reaches no target is named, and a sound scene has no warning', () => {
    const designs = [{ name: 'short', sensors: [{ ...RADAR, maxRange: 9 }] }, { sensors: [RADAR] }];
    expect(foresee(trackerSpec({}, designs))).toEqual([
      { code: 'nothing-seen', message: expect.stringContaining('In "short"') },
    ]);
    expect(foresee(trackerSpec({}, { allOrders: [1, 0.1, 0.01] }))).toEqual([]);
  });

  // Of 20 routes the second passes 1,000 from the radar, at time 36.
  test.each([
    [1010, 100, []],
    [990, 100, ['nothing-seen']],
    [1010, 30, ['nothing-seen']],
  ])('a radar of range %i, in %i scans, is judged by the nearest approach', (maxRange, scans, codes) => {
    const paths = times(20, (target) =>
      [0, 400].map((time) => [time, 250 * time, 1000 + 1e4 * Math.abs(target - 1)]),
    );
    const designs = { grid: { filterQ: [1, 2] }, base: { sensors: [{ ...RADAR, maxRange }] } };
    expect(codesOf(trackerSpec({ paths, scans }, designs))).toEqual(codes);
  });

  test.each([
    [0.1, [1e-8, 1e-7], []],
    [1e-7, [0.1, 0.2], ['dense-clutter']],
  ])('the clutter that runs draw counts, and not the nominal %d', (clutterDensity, range, codes) => {
    const uncertain = [{ parameters: ['clutterDensity'], region: { kind: 'box', bounds: [range] } }];
    const simulator = { kind: 'tracker', clutterDensity };
    expect(codesOf(parseExperiment({ seed: 1, simulator, designs: METRES, uncertain }))).toEqual(codes);
  });
});

describe('where every track is lost', () => {
  const turn = [
    [
      [0, 0, 0],
      [100, 20_000, 0],
      [200, 38_000, 8000],
    ],
  ];

  test.each([
    ['clutter that was foreseen', {}, METRES, 'dense-clutter'],
    [
      'clutter that was not',
      { clutterDensity: 2 },
      [{ sensors: [0.01] }, { sensors: [0.012] }],
      'dense-clutter',
    ],
    ['a turn', { dt: 4, clutterDensity: 1e-7, paths: turn }, METRES, 'stiff-filter'],
  ])('to %s, there is no verdict, and the cause comes first', (_, settings, designs, code) => {
    const { status, best, confidence, verdict, warnings } = reviewed(settings, designs);
    expect({ status, best, confidence }).toEqual({ status: 'undecided', best: null, confidence: 0 });
    expect(verdict).toMatch(/^No verdict/);
    expect(warnings[0].code).toBe(code);
  });

  test('by one design only, the other wins', () => {
    const { status, best } = reviewed({}, [
      { sensors: [900] },
      { sensors: [2500], clutterDensity: 0, name: 'clear' },
    ]);
    expect([status, best]).toEqual(['confident', 'clear']);
  });
});

describe('the gate', () => {
  test('is blamed where it loses the tracks, and the question without the penalty is offered', () => {
    const { messages } = reviewed(AIRCRAFT, METRES, { procedure: 'ucba', confidence: null, maxRuns: 12_000 });
    expect(messages['narrow-gate']).toContain('gateProbability of 0.9999');
    expect(messages['tracked-winner']).toContain('--output errorWhileTracked');
  });

  test('is blamed for the best design while tracked, though the pick loses tracks to something else', () => {
    const wide = { name: 'wide', sensors: [2500], gateProbability: 0.9999, clutterDensity: 4e-7 };
    const budget = { procedure: 'ucba', confidence: null, maxRuns: 3000 };
    const { designs, messages } = reviewed(AIRCRAFT, [{ sensors: [900] }, wide], budget);
    expect([designs[0].name, designs[0].trackLoss > 0.005]).toEqual(['wide', true]);
    expect(messages['narrow-gate']).toContain('"900" lost');
  });

  test.each([
    ['once it is wide', { ...AIRCRAFT, gateProbability: 0.9999 }, METRES],
    ['for what clutter does', { clutterDensity: 1.4 }, { allOrders: [0.1, 0.1, 0.1, 0.01] }],
  ])('is not blamed %s', (_, settings, designs) => {
    expect(reviewed(settings, designs, { maxRuns: 400 }).messages).not.toHaveProperty('narrow-gate');
  });
});
