import { execa } from 'execa';
import iconv from 'iconv-lite';
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { quoteForShell } from '../../service/files/shell.ts';
import { PROGRAM, ROOT, sigmabench } from '../support/cli.ts';
import { scratch } from '../support/scratch.ts';
import { adviceIn, optionsOf, rank, workbook } from './support.ts';

const FOLDER = 'test/fixtures/tables';
const CASES = JSON.parse(readFileSync(`${FOLDER}/cases.json`, 'utf8'));
const MISSING = {
  'hyperfine.csv': /no count of runs.*--export-json/,
  'wandb-chart.csv': /no single runs and no count of runs/,
};

const bytesOf = (file) => readFileSync(`${FOLDER}/${file}`);

function expectDesigns(result, expected) {
  expect(result.designs.map(({ runs }) => runs)).toEqual(expected.map(({ runs }) => runs));
  expected.forEach(({ labels, mean }, at) => {
    for (const label of labels) expect(result.designs[at].name).toContain(label);
    expect(result.designs[at].estimate / mean).toBeCloseTo(1, 9);
  });
}

/** The file as other programs and countries would save it. */
async function savedAgain(file) {
  if (file.endsWith('.xlsx')) return {};
  const text = bytesOf(file).toString();
  const encoded = {
    'UTF-16': iconv.encode(text.replaceAll('\n', '\r\n'), 'utf16le', { addBOM: true }),
    'a byte-order mark': `\ufeff${text}`,
  };
  if (file.includes('.json')) return encoded;
  const rows = Papa.parse(text.replace(/\n$/, ''), { delimiter: file.endsWith('.dat') ? '\t' : ',' }).data;
  const mapped = (change) =>
    rows.map((row) => row.map((cell) => (/^-?[\d.]+$/.test(cell) ? change(cell) : cell)));
  const width = Math.max(...rows.map((row) => row.length));
  return {
    ...encoded,
    tabs: Papa.unparse(rows, { delimiter: '\t' }),
    'commas and quotes': Papa.unparse(rows, { quotes: true }),
    'semicolons and decimal commas': Papa.unparse(
      mapped((cell) => cell.replace('.', ',')),
      { delimiter: ';' },
    ),
    'rows padded by a spreadsheet': Papa.unparse(
      rows.map((row) => [...row, ...Array(width - row.length).fill('')]),
    ),
    'a workbook': await workbook({
      Data: mapped(Number).map((row) => row.map((cell) => (cell === '' ? null : cell))),
    }),
  };
}

describe.each(CASES)('$file', ({ file, args, bare, designs, refuse, confidentWhenPaired }) => {
  async function expectAnswer(content, label) {
    const ranked = rank(content, optionsOf(args));
    if (refuse)
      return expect(ranked, label).rejects.toMatchObject({
        code: 'bad-input',
        message: expect.stringMatching(MISSING[file]),
      });
    expectDesigns(await ranked.catch((error) => expect.fail(`${label}: ${error.message}`)), designs);
    if (confidentWhenPaired) expect((await ranked).status).toBe('confident');
  }

  test('gives the listed designs, however it is saved', async () => {
    for (const [way, content] of Object.entries({ 'as it is': bytesOf(file), ...(await savedAgain(file)) }))
      await expectAnswer(content, way);
  });

  test.skipIf(refuse)('without its flags gives the same, or advises a command that does', async () => {
    const question = optionsOf(bare ?? args.slice(-4));
    for (const content of [bytesOf(file), ...Object.values(await savedAgain(file)).slice(-3)]) {
      const outcome = await rank(content, question).catch((error) => error);
      if (!(outcome instanceof Error)) {
        expectDesigns(outcome, designs);
        continue;
      }
      expect(outcome.code).toBe('bad-input');
      const advised = await Promise.all(
        adviceIn(outcome.message).map((added) => rank(content, { ...question, ...added })),
      );
      const isListed = (result) => Math.abs(result.designs[0].estimate / designs[0].mean - 1) < 1e-9;
      expectDesigns(advised.find(isListed) ?? expect.fail(outcome.message), designs);
    }
  });
});

test('factor columns become parameters', async () => {
  const { designs, source } = await rank(bytesOf('mesa-fishery.csv'), {
    design: ['quota', 'patrol_rate'],
    metric: 'mean',
    goal: 'max',
  });
  expect(designs[0]).toMatchObject({
    name: 'quota = 15, patrol_rate = 0.75',
    parameters: { quota: 15, patrol_rate: 0.75 },
  });
  expect(source.columns).toEqual({ design: ['quota', 'patrol_rate'], value: 'Stock' });
  expect(
    (await rank(bytesOf('sklearn-cv-results.csv'), { metric: 'mean', goal: 'max' })).designs[0].parameters,
  ).toEqual({ max_depth: 4 });
});

test('shared seeds leave it open and suggest pairs, until they are paired', async () => {
  const { status, warnings } = await rank(bytesOf('paired-seeds.csv'), { metric: 'mean' });
  expect(status).toBe('undecided');
  expect(warnings.find(({ code }) => code === 'maybe-paired').message).toContain('--run seed --paired');
});

test('negative scores are not ranked by the default metric', async () => {
  await expect(rank(bytesOf('sklearn-cv-results.csv'))).rejects.toThrow(
    /would drop their sign.*--metric mean/,
  );
});

test('the command that a refusal prints works in a shell', async () => {
  const args = [
    'rank',
    `${FOLDER}/netlogo-steps.csv`,
    '--metric',
    'mean',
    '--goal',
    'max',
    '--json',
    '--db',
    scratch().db,
  ];
  const { exitCode, stderr } = await sigmabench(args.at(-1), args);
  expect(exitCode).toBe(2);
  const command = /^ {2}sigmabench (.*)$/m.exec(stderr)[1];
  const { stdout } = await execa(`${PROGRAM.map(quoteForShell).join(' ')} ${command}`, {
    shell: true,
    cwd: ROOT,
  });
  expectDesigns(JSON.parse(stdout), CASES.find(({ file }) => file === 'netlogo-steps.csv').designs);
});
