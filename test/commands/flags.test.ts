import { Command } from 'commander';
import { describe, expect, it } from 'vitest';
import { readExperiment } from '../../cli/arguments.ts';
import { BUDGET_FLAGS, QUESTION_FLAGS, selectionOf } from '../../cli/flags/question.ts';
import { scratch } from '../support/scratch.ts';

function optionsOf(...words) {
  const command = new Command().exitOverride().configureOutput({ writeErr() {} });
  for (const flag of Object.values({ ...QUESTION_FLAGS, ...BUDGET_FLAGS })) command.addOption(flag);
  return command.parse(words, { from: 'user' }).opts();
}

describe('the flags of the question', () => {
  it.each([
    ['--confidence 99.9%', { confidence: 0.999 }],
    [
      '--confidence none --keep none --require none --max-time none',
      { confidence: null, keep: null, constraints: null, maxSeconds: null },
    ],
    ['--max-time 90s', { maxSeconds: 90 }],
    ['--max-time 1.5h', { maxSeconds: 5400 }],
    ['--max-time 10m --drop-failing', { maxSeconds: 600, dropFailing: true }],
    ['--tolerance 2% --output none', { tolerance: '2%', output: 'none' }],
    ['--rare-events bad=1%,good=0', { rareEvents: { bad: 0.01, good: 0 } }],
    ['--require a>=1 --require b<=2 --below -3', { constraints: ['a>=1', 'b<=2'], below: -3 }],
  ])('read %s', (line, selection) => {
    expect(selectionOf(optionsOf(...line.split(' ')))).toEqual(selection);
  });

  it.each(['10x', 'soon', '-5s', '5constructor'])('refuse the time %s', (time) => {
    expect(() => optionsOf('--max-time', time)).toThrow(/such as 90s/);
  });

  it.each([
    ['--metric sd', { metric: 'sd', tolerance: 3 }],
    ['--output cost --goal max', { goal: 'max', tolerance: 3 }],
    ['--output service', { output: 'service' }],
    ['--metric share --above 4', { metric: 'share', above: 4 }],
  ])('%s keeps a file’s tolerance only where it still has a meaning', async (line, changed) => {
    const question = { output: 'cost', metric: 'mean', goal: 'min' };
    const file = scratch().write('shop.json', { selection: { ...question, tolerance: 3 } });
    const { experiment } = await readExperiment(file, optionsOf(...line.split(' ')));
    expect(experiment).toEqual({ name: 'shop', selection: { ...question, ...changed } });
  });

  it.each([
    ['tracker', 'error', { above: 2, tolerance: 0.1 }],
    ['tracker', 'nees', {}],
    ['command', 'cost', { above: 2, tolerance: 0.1 }],
  ])('over a file of the %s that names no output, --output %s keeps %j', async (kind, output, kept) => {
    const selection = { metric: 'share', above: 2, tolerance: 0.1 };
    const file = scratch().write('own.json', { simulator: { kind }, selection });
    const { experiment } = await readExperiment(file, { output });
    expect(experiment.selection).toEqual({ metric: 'share', output, ...kept });
  });

  it('do not carry a tolerance for the tracker’s error over to its lost tracks', async () => {
    const selection = { metric: 'mean', tolerance: 5 };
    const file = scratch().write('own.json', { simulator: { kind: 'tracker' }, selection });
    const { experiment } = await readExperiment(file, { output: 'trackLoss' });
    expect(experiment.selection).toEqual({ metric: 'mean', output: 'trackLoss' });
  });
});
