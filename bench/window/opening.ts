import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Store } from '../../service/store/store.ts';
import type { Figure } from '../measure.ts';
import { manyDesigns, shortRuns } from './experiments.ts';
import { DRAWN_CHART, open, type Workbench } from './workbench.ts';

const TRIES = 3;
const HISTORY_ENTRIES = 10_000;

interface Opening {
  name: string;
  /** Saves what is to be opened, and gives its route. */
  prepare(workbench: Workbench): Promise<string>;
  /** It is open once this many elements match. */
  shows: [selector: string, count: number];
  /** How the page must own up to what it leaves out. */
  says: RegExp[];
}

async function finished({ call }: Workbench, started: Promise<{ id: number }>): Promise<string> {
  const { id } = await started;
  await call('job.wait', { id });
  return `/record/${id}`;
}

const millionPoints = (dimension: number) => (workbench: Workbench) =>
  finished(
    workbench,
    workbench.call('cloud.start', {
      spec: { seed: 'bench', count: 1e6, region: { kind: 'ball', dimension } },
    }),
  );

const OPENINGS: Opening[] = [
  {
    name: 'a million-run experiment',
    prepare: (bench) => finished(bench, bench.call('experiment.start', { experiment: shortRuns(1e6) })),
    shows: [DRAWN_CHART, 5],
    says: [/1,000,000 runs/, /Thinned to [\d,]+ points/, /Thinned to each design’s first [\d,]+ runs/],
  },
  {
    name: 'a 720-design experiment',
    prepare: (bench) => finished(bench, bench.call('experiment.start', { experiment: manyDesigns(30_000) })),
    shows: [DRAWN_CHART, 5],
    says: [/The \d+ leading designs of 720/],
  },
  {
    name: 'a 720-design ranking of a table',
    async prepare({ folder, call }) {
      const rows = Array.from({ length: 72_000 }, (_, row) => `d${row % 720},${Math.sin(row)}`);
      const file = join(folder, 'runs.csv');
      await writeFile(file, ['design,value', ...rows].join('\n'));
      return `/record/${(await call('rank.run', { file })).id}`;
    },
    shows: [DRAWN_CHART, 2],
    says: [/The \d+ leading designs of 720/],
  },
  {
    name: 'a million stored points in 2 dimensions',
    prepare: millionPoints(2),
    shows: [DRAWN_CHART, 3],
    says: [/Thinned: [\d,]+ of 1,000,000 points/],
  },
  {
    name: 'a million points in 3 dimensions, from their recipe',
    prepare: millionPoints(3),
    shows: [DRAWN_CHART, 3],
    says: [/Thinned: [\d,]+ of 1,000,000 points/],
  },
  {
    name: 'a history of 10,000 entries',
    async prepare({ db, call }) {
      const saved = await call('record.list', {});
      const model = await call('record.get', { id: saved.at(-1)!.id });
      const store = new Store(db);
      store.transaction(() => {
        for (let entry = saved.length; entry < HISTORY_ENTRIES; entry++)
          store.records.create({ ...model, name: `Experiment ${entry}` });
      });
      store.close();
      return '/history';
    },
    shows: ['main tbody tr', 10],
    says: [/10,000 results/],
  },
];

export async function measureOpenings(workbench: Workbench, report: (figure: Figure) => void): Promise<void> {
  for (const { name, prepare, shows, says } of OPENINGS) {
    const route = await prepare(workbench);
    let slowest = 0;
    for (let attempt = 0; attempt < TRIES; attempt++) {
      await workbench.withPage(async (page) => {
        slowest = Math.max(slowest, await open(page, route, ...shows));
        const text = await page.getByRole('main').innerText();
        const unsaid = says.find((phrase) => !phrase.test(text));
        if (unsaid) throw new Error(`The page of ${name} does not say ${unsaid}.`);
      });
    }
    report({ name: `opening ${name}, slowest of ${TRIES}`, value: slowest / 1000, unit: 's', atMost: 2 });
  }
}
