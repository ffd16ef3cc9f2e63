import { describe, expect, it } from 'vitest';
import { questionName, questionSentence } from '../../core/describe/question.ts';
import { parseExperiment } from '../../core/spec/experiment.ts';
import { selectionSchema } from '../../core/spec/selection.ts';
import { amongAdded, askedFile, startingChanges, unchangedCopies } from '../../renderer/ask/again.ts';
import { constraintFields, unanswered, withOutput, withSeen } from '../../renderer/ask/question.ts';
import { readTolerance, toleranceText } from '../../renderer/ask/tolerance.ts';
import { reviewExperiment } from '../../renderer/editor/check.ts';
import { withSimulator } from '../../renderer/editor/switching.ts';
import { percentText, readPercent } from '../../renderer/ui/number-entry.ts';

const COST = { output: 'cost', metric: 'mean', goal: 'min' };
const UNKNOWN = { default: 'value', known: {}, isOpen: true };
const STORE = { ...UNKNOWN, known: { cost: { unit: 'EUR' }, service: {} } };

describe('the question', () => {
  it.each([
    [{}, 'Find the design with the lowest RMS, to within 3%, 90% sure.'],
    [
      { ...COST, tolerance: '1%', constraints: ['service>=0.9'] },
      'Find the design with the lowest mean cost, among those whose mean service is at least 0.9, to within 1%, 90% sure.',
    ],
    [
      { ...COST, keep: 3, tolerance: 0.5, confidence: '99.25%' },
      'Find the 3 designs with the lowest mean cost, to within 0.5 EUR, 99.25% sure.',
    ],
    [
      { ...COST, metric: 'share', above: 9, goal: 'estimate', tolerance: 0.02 },
      'Estimate each design’s share of runs with cost above 9, to within ±2 percentage points, 90% sure.',
    ],
    [
      { ...COST, goal: 'max', confidence: null, maxRuns: 5000 },
      'Find the design with the highest mean cost, as surely as 5,000 runs allow.',
    ],
    [{ procedure: 'ocba' }, 'Find the design with the lowest RMS, until APCS reaches 90%.'],
  ])('reads back as a sentence: %#', (written, sentence) => {
    expect(questionSentence(selectionSchema.parse(written), STORE)).toBe(sentence);
  });

  it('names an experiment', () => {
    expect(questionName(selectionSchema.parse(COST), 12)).toBe('Lowest mean cost among 12 designs');
  });

  it('has no default once a program’s outputs are known', () => {
    const open = (question, seen) =>
      unanswered(question, withSeen(UNKNOWN, seen), []).map(({ path }) => path);
    expect(open({}, [])).toEqual([]);
    expect(open({}, ['value'])).toEqual(['metric', 'goal']);
    expect(open({ metric: 'mean' }, ['cost', 'service'])).toEqual(['output', 'goal']);
  });

  it('does not carry one output’s direction or tolerance over to another', () => {
    expect(withOutput({ ...COST, tolerance: 5, confidence: 0.95 }, 'service', STORE)).toEqual({
      output: 'service',
      confidence: 0.95,
    });
    expect(withOutput({ metric: 'mean', goal: 'min' }, 'cost', STORE)).toEqual(COST);
  });

  it('shows a constraint that is written as text', () => {
    expect(constraintFields('service >= 95%')).toEqual({ output: 'service', metric: 'mean', atLeast: 0.95 });
  });

  it('stays with its simulator where it names outputs', () => {
    const draft = {
      file: { simulator: { kind: 'tracker' }, designs: [], selection: { ...COST, output: 'nees' } },
    };
    const away = withSimulator(draft, 'synthetic');
    expect(reviewExperiment(away.file).failures).toEqual([]);
    expect(withSimulator(away, 'tracker').file).toEqual(draft.file);
  });
});

describe('a typed percentage', () => {
  it('gives the share, and shows again as typed', () => {
    expect(['95', '95 %', '99,9', '57', ''].map((text) => readPercent(text, true))).toEqual([
      0.95,
      0.95,
      0.999,
      0.57,
      undefined,
    ]);
    expect([0.57, 0.999, 0.0007].map(percentText)).toEqual(['57', '99.9', '0.07']);
  });

  it('is no confidence of 0.95% unless it says so', () => {
    expect(['0.95', '0.95%', '150'].map((text) => readPercent(text, true))).toEqual(['0.95', 0.0095, '150']);
  });

  it('makes a tolerance a share, whatever the scale', () => {
    expect([
      readTolerance('2', 'difference', false),
      readTolerance('2%', 'difference', false),
      readTolerance('2', 'share', false),
      readTolerance('2', 'share', true),
    ]).toEqual([2, '2%', '2%', 0.02]);
    expect([toleranceText(0.02, true), toleranceText(0.02, false), toleranceText('2%', false)]).toEqual([
      '2',
      '0.02',
      '2',
    ]);
  });
});

describe('asking again', () => {
  const spec = parseExperiment({
    simulator: { kind: 'synthetic' },
    designs: [1, 2, 3].map((sigma) => ({ name: `s${sigma}`, sigma })),
    selection: { maxRuns: 100, constraints: [{ output: 'value', atMost: 4 }] },
  });
  const start = (status, moreRuns) =>
    startingChanges({ spec, status, result: { totalRuns: 100, contention: { moreRuns } } });

  it('starts from the same experiment, with more runs only where they ran out', () => {
    expect(parseExperiment(askedFile(spec, start('confident'), new Set()))).toEqual(spec);
    expect(start('budget-spent', 1000).selection.maxRuns).toBeGreaterThan(1100);
  });

  it('puts a new design’s fault in its row, and refuses a mere copy', () => {
    const changes = { ...start('confident'), designs: [{ sigma: 3, mean: 0 }, { sigma: -1 }] };
    const dropped = new Set(['s1']);
    const [failure] = reviewExperiment(askedFile(spec, changes, dropped)).failures;
    expect(amongAdded(failure, 2).path).toBe('designs[1].sigma');
    expect(unchangedCopies(spec, changes, dropped)).toMatchObject([{ path: 'designs[0]' }]);
    expect(unchangedCopies(spec, changes, new Set(['s3']))).toEqual([]);
  });
});
