import { givesAll, placeOf, unpackRun, widthOf } from '../../../core/simulation/blocks.ts';
import { createRunSeeds } from '../../../core/simulation/run-seed.ts';
import { meanSquare, outputOf, outputsOf, type Outputs, type Summary } from '../../../core/simulation/run.ts';
import { drawnInputs } from '../../../core/simulation/uncertain.ts';
import { parametersOf } from '../../../core/spec/designs-parameters.ts';
import { outputTableOf, problemOf, type ExperimentSpec } from '../../../core/spec/experiment.ts';
import { requiredOutputs } from '../../../core/spec/selection.ts';
import type { Write } from '../../files/atomic-write.ts';
import { csvHead, csvLines, ROWS_AT_ONCE } from '../../files/csv.ts';
import type { Store } from '../../store/store.ts';
import { Log } from './log.ts';
import type { Analysis } from './types.ts';

interface Row {
  design: number;
  run: number;
  outputs: Outputs;
  hasFailed: boolean;
}

/** Some columns: their headings, and their cells in one row. */
type Columns = [headings: string[], cells: (row: Row) => unknown[]];

const rmsOf = (summary: Summary): number => Math.sqrt(meanSquare(summary));

/** Every run that the analysis used. */
export async function writeRunsCsv(store: Store, analysis: Analysis, write: Write): Promise<void> {
  const { spec, details } = analysis;
  const consumed = details?.consumed ?? [];
  const log = new Log(store, analysis);
  const table = outputTableOf(spec);
  const ranked = spec.selection.output ?? table.default;
  const required = requiredOutputs(spec.selection, table);
  const groups = [
    rankedColumns(spec),
    ...simulatorColumns(spec),
    ...parameterColumns(spec),
    ...[...surveyOutputs(log, consumed)].map(([name, hasSeveral]) =>
      outputColumns(spec, name, hasSeveral && name !== ranked),
    ),
  ];
  const headings = groups.flatMap(([names]) => names);
  await write(csvHead(headings, [...headings, JSON.stringify(spec.designs)]));
  for (const [design, end] of consumed.entries()) {
    let rows: unknown[][] = [];
    for (const block of log.blocks(design, end)) {
      for (let index = 0; index < block.count; index++) {
        const outputs = outputsOf(unpackRun(block, index, table.default));
        const row = {
          design,
          run: block.first + index,
          outputs,
          hasFailed: !givesAll(block, index, required),
        };
        rows.push(groups.flatMap(([, cells]) => cells(row)));
      }
      if (rows.length < ROWS_AT_ONCE) continue;
      await write(csvLines(rows));
      rows = [];
    }
    await write(csvLines(rows));
  }
}

/** `value` is the run's one value; of several, their RMS for the metric `rms`, or else their mean. */
function rankedColumns(spec: ExperimentSpec): Columns {
  const { known, default: usual } = outputTableOf(spec);
  const { output = usual, metric } = spec.selection;
  const hasMean = !known[output]?.rmsOnly;
  const figures = (summary: Summary): number[] => {
    const { count, mean, squaredDeviations } = summary;
    const value = metric === 'rms' && (count > 1 || !hasMean) ? rmsOf(summary) : mean;
    return [value, count, mean, rmsOf(summary), squaredDeviations];
  };
  return [
    ['design', 'run', 'value', 'count', 'mean', 'rms', 'squaredDeviations'],
    ({ design, run, outputs, hasFailed }) => {
      const summary = outputOf(outputs, output);
      const cells = hasFailed || summary.count === 0 ? [NaN, 0, NaN, NaN, NaN] : figures(summary);
      return [spec.designs[design].name, run, ...cells];
    },
  ];
}

/** Runs with one `seed` shared their random numbers. A program is sent it; for a built-in simulator it is a label. */
function simulatorColumns(spec: ExperimentSpec): Columns[] {
  const { kind } = spec.simulator;
  const seedOf = createRunSeeds(spec.seed, spec.selection.commonRandomNumbers);
  const seed: Columns = [['seed'], ({ design, run }) => [seedOf(spec.designs[design].name, run)]];
  const tracking: Columns = [
    ['trackLoss', 'rmsWhileTracked'],
    ({ outputs }) => [outputOf(outputs, 'trackLoss').mean, rmsOf(outputOf(outputs, 'errorWhileTracked'))],
  ];
  return [
    ...(kind === 'tracker' ? [tracking] : []),
    ...(kind === 'command' || problemOf(spec).paired ? [seed] : []),
  ];
}

function parameterColumns(spec: ExperimentSpec): Columns[] {
  const parameters = parametersOf(spec);
  const drawn = drawnInputs(spec);
  const names = [...new Set(parameters.flatMap(Object.keys))].filter(
    (name) => !drawn?.columns.includes(name),
  );
  const cells = parameters.map((own) =>
    names.map((name) => {
      const value = Object.hasOwn(own, name) ? own[name] : null;
      return value instanceof Object ? JSON.stringify(value) : value;
    }),
  );
  const headed = (list: string[]): string[] => list.map((name) => `parameter.${name}`);
  const fixed: Columns = [headed(names), ({ design }) => cells[design]];
  return drawn ? [fixed, [headed(drawn.columns), ({ design, run }) => drawn.of(design, run)]] : [fixed];
}

/** A run's mean of the output, or its RMS of one that has no mean. Several values need two more columns to be kept whole. */
function outputColumns(spec: ExperimentSpec, name: string, hasSeveral: boolean): Columns {
  const { rmsOnly } = outputTableOf(spec).known[name] ?? {};
  const fields = hasSeveral && !rmsOnly ? (['count', 'squaredDeviations'] as const) : [];
  return [
    [`output.${name}`, ...fields.map((field) => `output.${name}.${field}`)],
    ({ outputs }) => {
      const summary = outputOf(outputs, name);
      const value = summary.count === 0 ? NaN : rmsOnly ? rmsOf(summary) : summary.mean;
      return [value, ...fields.map((field) => summary[field])];
    },
  ];
}

/** Every output of the runs used, and whether any run gave it several values. */
function surveyOutputs(log: Log, consumed: number[]): Map<string, boolean> {
  const found = new Map<string, boolean>();
  for (const [design, end] of consumed.entries()) {
    for (const block of log.blocks(design, end)) {
      for (const name of block.outputs.filter((output) => !found.get(output))) {
        const [place, width] = [placeOf(block, name), widthOf(block)];
        found.set(
          name,
          block.numbers.some((value, at) => at % width === place && value > 1),
        );
      }
    }
  }
  return found;
}
