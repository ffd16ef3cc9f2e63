import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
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

/** Times the whole of `rank`: starting its thread, reading, ranking and saving. */
const benchmark: Benchmark = async (report) => {
  const folder = mkdtempSync(join(tmpdir(), 'sigmabench-rank-'));
  const service = createService(join(folder, 'bench.db'));
  const file = join(folder, 'runs.csv');
  const secondsFor = (form: keyof typeof FORMS, rows: number): Promise<number> => {
    const [header, lineOf] = FORMS[form];
    writeFileSync(file, `${header}\n${Array.from({ length: rows }, (_, run) => lineOf(run)).join('\n')}\n`);
    return bestSecondsOf(() => service.call('rank.run', { file }), 2);
  };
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
