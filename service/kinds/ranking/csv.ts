import type { Json } from '../../../core/spec/command.ts';
import type { Write } from '../../files/atomic-write.ts';
import { csvHead, csvLines, ROWS_AT_ONCE } from '../../files/csv.ts';
import type { Store } from '../../store/store.ts';
import {
  recordedDesigns,
  type DesignValues,
  type OutputValues,
  type RankingRecord,
  type RankingSpec,
  type Recorded,
} from './record.ts';

type Column<Design> = [heading: string, cell: (design: Design, run: number) => unknown];

/** What a ranking was made from, in a shape that `rank` reads. */
export async function writeRankingCsv(store: Store, record: RankingRecord, write: Write): Promise<void> {
  const designs = recordedDesigns(store, record);
  const keys = [...new Set(designs.flatMap(({ parameters }) => Object.keys(parameters ?? {})))];
  const figures =
    'values' in designs[0] ? runColumns(designs as DesignValues[], record.spec) : summaryColumns(designs[0]);
  const columns = [
    ['design', ({ name }) => name],
    ...(figures as Column<Recorded>[]),
    ...keys.map((key): Column<Recorded> => [
      `parameter.${key}`,
      ({ parameters = {} }) => cellOf(Object.hasOwn(parameters, key) ? parameters[key] : ''),
    ]),
  ] satisfies Column<Recorded>[];
  const headings = columns.map(([heading]) => heading);
  await write(csvHead(headings, [...headings, ...designs.map(({ name }) => name)]));
  for (const design of designs) {
    const rows = 'values' in design ? design.values.length : 1;
    for (let first = 0; first < rows; first += ROWS_AT_ONCE) {
      const length = Math.min(ROWS_AT_ONCE, rows - first);
      await write(
        csvLines(Array.from({ length }, (_, at) => columns.map(([, cell]) => cell(design, first + at)))),
      );
    }
  }
}

function cellOf(value: Json): unknown {
  return typeof value === 'object' ? JSON.stringify(value) : value;
}

function summaryColumns(first: Recorded): Column<Recorded>[] {
  const keys = 'rms' in first ? ['runs', 'rms'] : ['runs', 'mean', 'variance'];
  return keys.map((key) => [key, (design) => design[key as keyof Recorded]]);
}

/** Plain runs need only their values. Others take the layout of an experiment's runs. */
function runColumns(
  designs: DesignValues[],
  { paired: isPaired, selection: { output } }: RankingSpec,
): Column<DesignValues>[] {
  const triple = (names: string[], of: (design: DesignValues) => OutputValues): Column<DesignValues>[] => [
    [names[0], (design, run) => of(design).values[run]],
    [names[1], (design, run) => of(design).counts?.[run] ?? 1],
    [names[2], (design, run) => of(design).squaredDeviations?.[run] ?? 0],
  ];
  const outputs = Object.keys(designs[0].outputs ?? {}).flatMap((name) => {
    const columns = triple(
      ['', '.count', '.squaredDeviations'].map((ending) => `output.${name}${ending}`),
      (design) => design.outputs![name],
    );
    return designs.some((design) => design.outputs![name].counts) ? columns : columns.slice(0, 1);
  });
  const value: Column<DesignValues> = ['value', ({ values }, run) => values[run]];
  if (output !== undefined && output !== 'value') outputs.unshift([`output.${output}`, value[1]]);
  if (!isPaired && outputs.length === 0 && !designs.some(({ counts }) => counts)) return [value];
  const place: Column<DesignValues>[1] = ({ places }, run) => places?.[run] ?? run;
  const pair: Column<DesignValues>[] = isPaired ? [['pair', place]] : [];
  return [
    ['run', place],
    value,
    ...triple(['mean', 'count', 'squaredDeviations'], (design) => design),
    ...pair,
    ...outputs,
  ];
}
