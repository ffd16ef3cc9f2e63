import { describe, expect, it } from 'vitest';
import { search, sorted } from '../../renderer/history/entries.ts';

const ENTRIES = [
  { name: 'run 10', confidence: 0.9, notes: 'For Trailović', createdAt: '2025-01-03T00:00:00Z' },
  { name: 'Run 9', confidence: null, kind: 'cloud', status: 'finished' },
  { name: 'a.*', confidence: 0.95, best: 'sharp last', status: 'budget-spent' },
  { name: 'zebra', confidence: 0.9 },
].map((entry, index) => ({
  id: index + 1,
  kind: 'experiment',
  status: 'confident',
  best: null,
  notes: '',
  createdAt: '2025-01-02T00:00:00Z',
  ...entry,
}));
const ids = (entries) => entries.map(({ id }) => id);

describe('the history', () => {
  it.each([
    ['  ', 'all', [1, 2, 3, 4]],
    ['RUN', 'cloud', [2]],
    ['trailovic run', 'all', [1]],
    ['sharp spent', 'all', [3]],
    ['.*', 'all', [3]],
    ['experiment 4', 'all', [4]],
  ])('finds %j among %s', (text, kind, found) => {
    expect(ids(search(ENTRIES, { text, kind }))).toEqual(found);
  });

  it.each([
    ['name', false, [3, 2, 1, 4]],
    ['confidence', true, [3, 4, 1, 2]],
    ['confidence', false, [4, 1, 3, 2]],
    ['createdAt', true, [1, 4, 3, 2]],
  ])('sorts by %s (descending: %s), with blanks last and equals newest first', (sort, descending, order) => {
    expect(ids(sorted(ENTRIES, { sort, descending }))).toEqual(order);
  });
});
