import { ref } from 'vue';
import type { Example, ExampleKind } from '../../service/files/examples.ts';
import { call, placement } from '../state/index.ts';

type Group = ExampleKind | 'program' | 'question';

export const GROUPS: { value: Group; label: string; about: string }[] = [
  {
    value: 'experiment',
    label: 'Experiments',
    about: 'Designs compete in a noisy simulation until the best one is known.',
  },
  {
    value: 'question',
    label: 'Questions',
    about:
      'Constraints, shares, percentiles, the best few and plain estimates. Their models need Node on this computer.',
  },
  {
    value: 'program',
    label: 'Programs',
    about:
      'A small program makes the runs, as one of your own would. Each needs its language on this computer.',
  },
  {
    value: 'calibration',
    label: 'Calibrations',
    about: 'An experiment is repeated many times, to see whether its confidence is true.',
  },
  { value: 'cloud', label: 'Clouds', about: 'Points are drawn in a region, and then checked.' },
  {
    value: 'data',
    label: 'Tables',
    about: 'Results that were recorded elsewhere, in each shape that can be ranked.',
  },
  { value: 'track', label: 'Track files', about: 'The tracking filter runs on given measurements.' },
];

export const groupOf = ({ file, kind }: Example): Group =>
  file.startsWith('questions/') ? 'question' : /^(simulators|models|regions)\//.test(file) ? 'program' : kind;

/** Kept while the user looks at a result. */
export const shownGroup = ref<Group>('experiment');

/** These lead their groups, as the quickest to run and to understand. */
const LEADING = [
  'quick-start.json',
  'sensor-order.json',
  'radar-place.json',
  'two-sensors.json',
  'simulators/python.json',
  'models/inventory.json',
  'clouds/gate.json',
  'clouds/exact-moments.json',
  'clouds/inequalities.json',
  'data/runs.csv',
];

/** A table has no place for a name or a question of its own. */
const TABLES: Record<string, Pick<Example, 'name' | 'description'>> = {
  'data/runs.csv': {
    name: 'A row per run',
    description: 'Which of several filters has the smallest error, given each run’s design and value?',
  },
  'data/columns.csv': {
    name: 'A column per design',
    description: 'Which checkout layout does best, given a column of results for each?',
  },
  'data/summary.csv': {
    name: 'A summary',
    description: 'Which sensor set-up is best, given only each one’s number of runs and its RMS?',
  },
};

export async function loadExamples(): Promise<Example[]> {
  const place = ({ file }: Example): number =>
    LEADING.includes(file) ? LEADING.indexOf(file) : LEADING.length;
  return (await call('example.list', {}))
    .map((example) => ({ ...example, ...TABLES[example.file] }))
    .sort((a, b) => place(a) - place(b));
}

/** Gives the new record's id. */
export async function startExample({ kind, path, folder, name }: Example): Promise<number> {
  if (kind === 'data') return (await call('rank.run', { file: path, name })).id;
  const content = await call('file.read', { path });
  if (kind === 'cloud') return (await call('cloud.start', { spec: content, folder })).id;
  return (
    await call(kind === 'calibration' ? 'calibration.start' : 'experiment.start', {
      experiment: content,
      folder,
      ...(await placement()),
    })
  ).id;
}
