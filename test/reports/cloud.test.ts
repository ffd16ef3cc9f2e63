import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { HOSTILE, unescape } from '../charts/support.ts';
import { openService, scratch } from '../support/scratch.ts';

const example = (name) => JSON.parse(readFileSync(`examples/clouds/${name}.json`, 'utf8'));

async function reportOf(spec, { stop = false } = {}) {
  const files = scratch();
  const { call } = openService(files.db);
  const { id } = await call('cloud.start', { spec, folder: 'examples/clouds', workers: 1 });
  await call(stop ? 'job.stop' : 'job.wait', { id });
  await call('record.export', { id, path: files.path('report.html') });
  const page = readFileSync(files.path('report.html'), 'utf8');
  const text = unescape(page.replace(/<style>[^]*?<\/style>/, '').replace(/<[^>]*>/g, ' ')).replace(
    /\s+/g,
    ' ',
  );
  expect(text).not.toMatch(/NaN|undefined|null|\[object|\bfalse\b(?! alarm| measurement)/);
  expect(page).not.toMatch(/<(script|img|link|iframe)\b/);
  return { text, bytes: page.length, figures: page.match(/<svg/g)?.length ?? 0 };
}

test('a gate’s report holds its verdict, warning, checks, charts, settings, seed and method', async () => {
  const { text, figures } = await reportOf({
    ...example('gate-ho-farooq'),
    name: HOSTILE[0],
    seed: HOSTILE[3],
  });
  expect(figures).toBe(3);
  expect(text).toMatch(/10,000 points in 2 dimensions fails \d of its 4 checks/);
  for (const part of [
    HOSTILE[0],
    `Seed ${HOSTILE[3]}`,
    'Caveat The Ho–Farooq method is not uniform',
    'Containment Passed 1',
    'Nested regions Failed',
    'Thinned: 5,000 of 10,000 points',
    'Covariance [[1000, 500], [500, 1000]]',
    'one principal coordinate after another',
  ]) {
    expect(text).toContain(part);
  }
});

test('corrected points show their moments before and after, and their outlier', async () => {
  const { text } = await reportOf(example('own-points-outlier'));
  // The target [[4, 1], [1, 1]] has the eigenvalues (5 ± √13) / 2.
  expect(text).toMatch(/Eigenvalue 1 [\d.]+ 4\.302776 Eigenvalue 2 [\d.]+ 0\.6972244/);
  expect(text).toMatch(/Turns the main axis by Point \d+ /);
});

test('500 dimensions make a short report, with a volume below the least double', async () => {
  const { text, bytes } = await reportOf({ seed: '1', count: 200, region: { kind: 'ball', dimension: 500 } });
  // 250 ln π − ln 250!
  expect(text).toContain('log -847.863');
  expect(text).toContain('The first 30 of 500');
  expect(bytes).toBeLessThan(500_000);
});

test('an empty cloud and a line have reports of their own', async () => {
  const empty = await reportOf({ ...example('gate-clutter'), density: 0 });
  expect(empty.text).toContain('The cloud is empty, which is a valid result.');
  const line = await reportOf({ seed: '1', count: 100, region: { kind: 'simplex', dimension: 1 } });
  expect(line.text).toContain('Points along x1');
});

test('a stopped cloud still gives its settings', async () => {
  const { text, figures } = await reportOf({ ...example('gate'), count: 1e9 }, { stop: true });
  expect(figures).toBe(0);
  expect(text).toContain('Count 1,000,000,000');
});
