import { expect, test } from 'vitest';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatRecord } from '../../cli/print/record.ts';
import { HOSTILE, unescape } from '../charts/support.ts';
import { openService, scratch } from '../support/scratch.ts';

const TAGS =
  'html head meta title style body main header footer section h1 h2 p span strong div dl dt dd table thead tbody tr th td figure figcaption svg g defs clipPath path rect circle polyline polygon text linearGradient stop'.split(
    ' ',
  );

function workbench() {
  const files = scratch();
  const { call } = openService(files.db);
  return {
    call,
    files,
    async finish(method, input) {
      const { id } = await call(method, { workers: 1, ...input });
      await call('job.wait', { id });
      return call('record.get', { id });
    },
    async report({ id }, analysis) {
      await call('record.export', { id, analysis, path: files.path('report.html') });
      const page = readFileSync(files.path('report.html'), 'utf8');
      expect(page).toMatch(/^<!doctype html>/);
      expect(
        [...new Set([...page.matchAll(/<(\w+)/g)].map(([, tag]) => tag))].filter(
          (tag) => !TAGS.includes(tag),
        ),
      ).toEqual([]);
      const text = unescape(page.replace(/<style>[^]*?<\/style>/, '').replace(/<[^>]*>/g, ' ')).replace(
        /\s+/g,
        ' ',
      );
      expect(text.match(/.{0,40}(NaN|undefined|null|false(?! measurement)|\[object)/)?.[0]).toBeUndefined();
      return { text, figures: page.match(/<svg/g)?.length ?? 0 };
    },
  };
}

const synthetic = (names) => ({
  name: names[0],
  seed: 'report',
  simulator: { kind: 'synthetic' },
  designs: names.map((name, at) => ({ name, sigma: 1 + at })),
});

test('an experiment’s report holds its verdict, charts, settings, method and origin', async () => {
  const bench = workbench();
  const record = await bench.finish('experiment.start', {
    experiment: {
      seed: 'report',
      simulator: { kind: 'tracker', clutterDensity: 1.4 },
      designs: [
        { name: 'sharp', sensors: [0.1] },
        { name: 'coarse', sensors: [1] },
      ],
      selection: { maxRuns: 40 },
    },
  });
  const { text, figures } = await bench.report(record);
  // Every track is lost, so there is no pick to draw differences from.
  expect(record.result.best).toBeNull();
  expect(figures).toBe(5);
  expect(record.result.warnings.length).toBeGreaterThan(0);
  const { verdict, fingerprint, warnings } = record.result;
  for (const part of [
    verdict,
    fingerprint,
    ...warnings.map(({ message }) => message),
    'Seed report',
    'Clutter density 1.4',
    'coarse sensors 1',
    'calibrated by experiment, not proved',
    record.runtimeVersion,
  ]) {
    expect(text).toContain(part);
  }
});

test('a report opens with the question, the answer, one picture and the caveats, and lists the analyses', async () => {
  const bench = workbench();
  const command = [
    process.execPath,
    join(import.meta.dirname, '../../examples/models/models.mjs'),
    'inventory',
  ];
  const { id, result } = await bench.finish('experiment.start', {
    experiment: {
      seed: 'report',
      simulator: { kind: 'command', command, outputs: { cost: { unit: 'EUR' }, service: {} } },
      designs: { grid: { reorderAt: [300, 400, 500] }, base: { parameters: { batch: 300 } } },
      selection: { output: 'cost', metric: 'mean', goal: 'min', tolerance: 3 },
    },
  });
  const latest = await bench.finish('experiment.resume', { id, selection: { constraints: ['service>=2'] } });

  const { text } = await bench.report({ id }, 1);
  const opening = [
    'Find the design with the lowest mean cost, to within 3 EUR, 90% sure.',
    result.verdict,
    'Mean cost (EUR) against reorderAt',
    'the lowest reorderAt tried (300)',
    ' Ranking ',
    'Mean service',
    'This is analysis 1 of 2.',
    'No design is feasible',
  ].map((part) => text.indexOf(part));
  expect(opening).toEqual(opening.filter((at) => at >= 0).sort((a, b) => a - b));

  expect((await bench.report(latest)).text).toContain('Nearest miss reorderAt = 500');
  expect(formatRecord(latest, [])).toMatch(
    /\n1 +Find the .* reorderAt = 300.* confident .*\n2 +Find .* infeasible /,
  );
});

test('names, descriptions and notes stay text', async () => {
  const bench = workbench();
  const description = '</title><script>alert(1)</script>';
  const record = await bench.finish('experiment.start', {
    experiment: { ...synthetic(HOSTILE), description, seed: '<b>' },
  });
  await bench.call('record.edit', { id: record.id, notes: '<iframe src=x>' });
  const { text } = await bench.report(record);
  for (const part of [...HOSTILE, description, 'Seed <b>', 'Notes <iframe src=x>'])
    expect(text).toContain(part);
});

test('an experiment that its program paused reports why, with the failed tries', async () => {
  const bench = workbench();
  const command = [process.execPath, '-e', 'console.error("<u>no licence</u>"); process.exit(3)'];
  const record = await bench.finish('experiment.start', {
    experiment: {
      simulator: { kind: 'command', command, mode: 'once' },
      designs: [{ name: 'a' }, { name: 'b' }],
    },
  });
  const { text, figures } = await bench.report(record);
  expect(figures).toBe(0);
  expect(text).toContain('Paused before its end.');
  expect(text).toMatch(/Failed tries .* <u>no licence<\/u>/);
});

test('a ranking’s report names its file and columns, and where the next runs should go', async () => {
  const bench = workbench();
  const rows = Array.from({ length: 2400 }, (_, row) => `d${row % 1200},${1 + row}`);
  const file = bench.files.write('trials.csv', ['filter,error', ...rows].join('\n'));
  const { text } = await bench.report(
    await bench.call('rank.run', { file, design: 'filter', value: 'error', next: 50 }),
  );
  for (const part of [
    'File trials.csv',
    'Design column filter',
    'Value column error',
    'next 50 runs',
    'The first 1,000 of 1,200',
    '20 leading designs of 1,200',
  ]) {
    expect(text).toContain(part);
  }
  expect(text).toMatch(/The first 20 of 1,200.* Charts .* Method .* All designs/);
});

test('a calibration’s report gives the share of correct picks and what counted as correct', async () => {
  const bench = workbench();
  const record = await bench.finish('calibration.start', {
    experiment: synthetic(HOSTILE.slice(0, 2)),
    repeats: 20,
  });
  const { text, figures } = await bench.report(record);
  expect(figures).toBe(1);
  for (const part of [record.result.verdict, `Counted as correct: "${HOSTILE[0]}"`, 'known exactly'])
    expect(text).toContain(part);
});
