import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ref, shallowRef } from 'vue';
import { reviewExperiment } from '../../renderer/editor/check.ts';
import { copyOf, withoutStaleName } from '../../renderer/editor/designs.ts';
import { stepsOf, valueAt, withValue } from '../../renderer/editor/paths.ts';
import { strayKey, withMeantKey } from '../../renderer/editor/problems.ts';
import { withLayout, withSimulator } from '../../renderer/editor/switching.ts';
import { trackUndo } from '../../renderer/editor/undo.ts';
import { readValue, valueText } from '../../renderer/editor/values.ts';
import { placeOf } from '../../renderer/editor/wording.ts';
import { reasonOf } from '../../renderer/ui/field.ts';
import { readNumber } from '../../renderer/ui/number-entry.ts';

const TWO = [{ sensors: [1] }, { sensors: [2] }];
const tracker = (designs, settings = {}, selection = {}) => ({
  simulator: { kind: 'tracker', ...settings },
  designs,
  selection,
});

describe('typed values', () => {
  it.each([
    ['0,5', false, 0.5],
    [' −1e-3 ', false, -0.001],
    ['', false, undefined],
    ['1,500', true, 1500],
    ['1,500', false, '1,500'],
    ['0x10', false, '0x10'],
    ['1e999', false, '1e999'],
  ])('read %j (whole: %s) as %j', (text, whole, value) => {
    expect(readNumber(text, whole)).toBe(value);
  });

  it('take a parameter for a number only where it surely is one', () => {
    expect(['.5', '007', '"1"', 'true', 'fast'].map(readValue)).toEqual([0.5, '007', '1', true, 'fast']);
  });

  it('read back as the values that they show', () => {
    fc.assert(
      fc.property(fc.jsonValue(), (value) => {
        expect(JSON.stringify(readValue(valueText(value)))).toBe(JSON.stringify(value));
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('a change to the file', () => {
  it('leaves the earlier file whole, and removes a key that is blanked', () => {
    const before = tracker(TWO, { q: 1 });
    expect(withValue(before, ['simulator', 'q'], undefined)).toStrictEqual(tracker(TWO));
    expect(before.simulator.q).toBe(1);
  });

  it('takes any key for an ordinary one', () => {
    expect(JSON.stringify(withValue({}, ['__proto__', 'a'], 1))).toBe('{"__proto__":{"a":1}}');
    expect(valueAt({}, ['constructor'])).toBeUndefined();
    expect(stepsOf({ grid: { a: 1, 'a.b': [1, 2] } }, 'grid.a.b[1]')).toEqual(['grid', 'a.b', 1]);
  });

  it.each([
    ['tracker', { name: '1 > 2', sensors: [1, 2] }, undefined],
    ['tracker', { name: 'q = 1, 1 (2)', sensors: [1], q: 1 }, undefined],
    ['command', { name: 'gain = 2', parameters: { gain: 2, mode: 'a' } }, undefined],
    ['tracker', { name: '1 > 2, the old way', sensors: [1, 2] }, '1 > 2, the old way'],
    ['synthetic', { name: 'A', sigma: 1 }, 'A'],
  ])('drops a name only if it repeats the fields: %s %j', (kind, design, name) => {
    const file = { simulator: { kind }, designs: [design] };
    expect(withoutStaleName(file, file, ['designs', 0, 'any']).designs[0].name).toBe(name);
    expect(withoutStaleName(file, file, ['designs', 0, 'name'])).toBe(file);
  });

  it('gives a copy a name of its own', () => {
    expect(copyOf({ name: 'a (2)' }, [{ name: 'a' }, { name: 'a (2)' }])).toEqual({ name: 'a (3)' });
  });

  it('loses nothing on the way through other layouts and simulators', () => {
    const start = { file: tracker(TWO, { targets: 5 }), folder: null, trusted: true };
    const away = withSimulator(withLayout(start, 'tracker', 'orders'), 'synthetic');
    expect(reviewExperiment(away.file).outline.simulator.kind).toBe('synthetic');
    expect(withLayout(withSimulator(away, 'tracker'), 'tracker', 'list').file).toEqual(start.file);
  });

  it('is undone a field at a time', () => {
    const state = shallowRef('');
    const { undo, redo, typing, canUndo } = trackUndo(state, ref(true));
    for (const [field, text] of [
      ['a', '1'],
      ['a', '12'],
      ['b', '12 x'],
    ])
      typing(field, () => (state.value = text));
    const after = (step) => (step(), state.value);
    expect([undo, undo, redo, undo].map(after)).toEqual(['12', '', '12', '']);
    expect(canUndo.value).toBe(false);
  });
});

describe('a fault', () => {
  // These also notice when a schema's message changes, and so slips past its rewording.
  it.each([
    [
      tracker([{ sensors: [1, null] }, TWO[1]]),
      'Design 1, sensor 2: Give its variance, as a number above 0.',
    ],
    [tracker([TWO[0], { sensors: [] }]), 'Design 2, sensors: Add at least one sensor.'],
    [
      tracker([
        {
          sensors: [
            [
              [1, null],
              [0, 1],
            ],
          ],
        },
        TWO[1],
      ]),
      'Design 1, sensor 1, cell (1, 2): Needs a number.',
    ],
    [tracker([{ sensors: [{ noise: null }] }, TWO[1]]), 'Design 1, sensor 1, noise: Needs a number.'],
    [tracker(undefined), 'Designs: Add at least 2 designs.'],
    [{ designs: TWO }, 'Simulator: Choose a simulator.'],
    [tracker({ grid: {} }), 'Designs: Choose what to vary.'],
    [tracker({ grid: { filterQ: [] } }), 'Grid, filter’s q: Give at least one value to try.'],
    [tracker({ grid: { q: [1, 2] } }), 'Every design, sensors: Add at least one sensor.'],
    [
      tracker({ grid: { sensors: [[1], [1, -1]] } }),
      'Grid, sensor list 2, sensor 2: A variance must be above 0, got -1.',
    ],
    [tracker(TWO, { initialCovariance: null }), 'Initial covariance: Needs a number.'],
    [
      tracker(TWO, { warmupScans: 50 }),
      /^Warm-up scans: Warm-up scans \(50\) must be below scans.*lower warm-up scans or raise scans\.$/,
    ],
    [tracker(TWO, { gateProbability: 1 }), /needs a clutter density of 0.*set clutter density to 0\.$/],
    [tracker(TWO, {}, { procedure: 'kn' }), /^Metric: Kim–Nelson ranks only means/],
  ])('is put in the form’s words: %#', (file, words) => {
    const [failure] = reviewExperiment(file).failures;
    expect(`${placeOf(failure)}: ${reasonOf(failure)}`).toMatch(words);
  });

  it('in a key’s spelling is mended, unless that would overwrite a value', () => {
    const strayIn = (file) => strayKey(file, reviewExperiment(file).failures[0]);
    const file = tracker(TWO, { taregts: 4 });
    const { steps, meant } = strayIn(file);
    expect(withMeantKey(file, steps, meant)).toEqual(tracker(TWO, { targets: 4 }));
    expect(strayIn(tracker(TWO, { taregts: 4, targets: 2 }))).toEqual({ steps: ['simulator', 'taregts'] });
  });
});
