import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import Papa from 'papaparse';
import { createService } from '../service/api/service.ts';
import { bestSecondsOf, type Benchmark } from './measure.ts';

const DESIGNS = 10;

const valueOf = (run: number): string => (Math.sin(run) * (1 + (run % DESIGNS) / 20)).toFixed(6);

const FORMS = {
  plain: ['design,value', (run: number) => `d${run % DESIGNS},${valueOf(run)}`],
  "R's write.csv2": [
    '"";"design";"value"',
    (run: number) => `"${run + 1}";"design ${run % DESIGNS}";${valueOf(run).replace('.', ',')}`,
  ],
  'spaces, no header': ['', (run: number) => `d${run % DESIGNS}   ${valueOf(run)}`],
} as const;

const FACTORS = 'policy,size,phase,value';
const factorLine = (run: number): string =>
  `p${run % 5},${10 * (1 + ((run >> 1) % 2))},${run % 7 ? 'measure' : 'warmup'},${valueOf(run)}`;

/** The plain table as Excel saves it, with the names as shared strings. */
function workbookOf(rows: number): Uint8Array {
  const names = [...Array.from({ length: DESIGNS }, (_, design) => `d${design}`), 'design', 'value'];
  const text = (place: string, index: number): string => `<c r="${place}" t="s"><v>${index}</v></c>`;
  const lines = Array.from({ length: rows }, (_, run) => {
    const row = run + 2;
    return `<row r="${row}" spans="1:2">${text(`A${row}`, run % DESIGNS)}<c r="B${row}"><v>${valueOf(run)}</v></c></row>`;
  });
  const header = `<row r="1">${text('A1', DESIGNS)}${text('B1', DESIGNS + 1)}</row>`;
  const parts = {
    'xl/workbook.xml': '<workbook><sheets><sheet name="Runs" r:id="sheet"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="sheet" Type="/worksheet" Target="sheet.xml"/></Relationships>',
    'xl/sharedStrings.xml': `<sst>${names.map((name) => `<si><t>${name}</t></si>`).join('')}</sst>`,
    'xl/sheet.xml': `<worksheet><sheetData>${header}${lines.join('')}</sheetData></worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), {
    level: 1,
  });
}

/** Times the whole of `rank`: starting its thread, reading, ranking and saving. */
const benchmark: Benchmark = async (report) => {
  const folder = mkdtempSync(join(tmpdir(), 'sigmabench-rank-'));
  const service = createService(join(folder, 'bench.db'));
  const file = join(folder, 'runs.csv');
  const secondsOf = (content: string | Uint8Array, options = {}): Promise<number> => {
    writeFileSync(file, content);
    return bestSecondsOf(() => service.call('rank.run', { file, ...options }), 2);
  };
  const textOf = (header: string, lineOf: (run: number) => string, rows: number): string =>
    `${header}\n${Array.from({ length: rows }, (_, run) => lineOf(run)).join('\n')}\n`;
  const secondsFor = (form: keyof typeof FORMS, rows: number): Promise<number> =>
    secondsOf(textOf(FORMS[form][0], FORMS[form][1], rows));
  try {
    const million = await secondsFor('plain', 1e6);
    const parsing = await bestSecondsOf(
      () => Papa.parse(readFileSync(file, 'utf8'), { dynamicTyping: true }),
      2,
    );
    report({ name: 'rank a million rows', value: million, unit: 's', atMost: 5 });
    report({
      name: 'the same, against only parsing them with Papa Parse',
      value: million / parsing,
      unit: '×',
      atMost: 3,
    });
    for (const form of ["R's write.csv2", 'spaces, no header'] as const) {
      report({
        name: `a million rows as ${form}, against plain`,
        value: (await secondsFor(form, 1e6)) / million,
        unit: '×',
        atMost: 4,
      });
    }
    const filtered = { design: ['policy', 'size'], value: 'value', where: ['phase=measure'] };
    report({
      name: 'a million rows with two factors and a filter, against plain',
      value: (await secondsOf(textOf(FACTORS, factorLine, 1e6), filtered)) / million,
      unit: '×',
      atMost: 2,
    });
    report({
      name: 'rank a million rows of xlsx',
      value: await secondsOf(workbookOf(1e6)),
      unit: 's',
      atMost: 6,
    });
    report({
      name: 'ten million rows against one million',
      value: (await secondsFor('plain', 1e7)) / million,
      unit: '×',
      atMost: 12,
    });
  } finally {
    await service.close();
    rmSync(folder, { recursive: true, force: true });
  }
};

export default benchmark;
