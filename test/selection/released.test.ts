import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import * as library from '../../core/index.ts';
import { CASES, rankingsOf } from './released-cases.ts';
import { codesOf } from './support.ts';

const released = JSON.parse(
  readFileSync(new URL('../fixtures/released-rankings.json', import.meta.url), 'utf8'),
);

describe('the procedures of the first release', () => {
  it.each(CASES.map((item, index) => ({ ...item, index })))(
    'give its numbers to the last bit: $selection.procedure, $selection.goal $selection.metric',
    ({ index, paired, selection }) => {
      const isRobust = selection.procedure === 'robust';
      const procedure = isRobust ? 'robust-1' : selection.procedure;
      rankingsOf(library, { paired, selection: { ...selection, procedure } }).forEach((ranking, kind) => {
        const { warnings, verdict, ...numbers } = released[index][kind];
        expect(ranking).toMatchObject({ ...numbers, procedureVersion: 1, output: 'value' });
        if (isRobust) expect(ranking).toMatchObject({ warnings, verdict });
        expect(codesOf(ranking).includes('failed-runs')).toBe(codesOf({ warnings }).includes('failed-runs'));
      });
    },
  );
});
