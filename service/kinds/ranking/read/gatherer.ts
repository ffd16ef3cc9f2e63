import { inputError } from '../../../../core/errors.ts';
import { formatCount, plural } from '../../../../core/format.ts';
import { LARGEST_VALUE } from '../../../../core/simulation/run.ts';
import { LIMITS } from '../../../../core/spec/limits.ts';
import { quote } from '../../../../core/spec/parse.ts';
import { NumberList } from '../../../files/number-list.ts';
import { listOf } from '../../../files/table/messages.ts';
import type { Cell, Table } from '../../../files/table/types.ts';
import type { DesignValues, OutputValues } from '../record.ts';
import { checkDesignCount, warnOfSimilarNames, type Identity } from './names.ts';

const MOST_NAMED_FAILURES = 10;
/** A later row of a run can mend it, so more are noted than are named. */
const MOST_NOTED_FAILURES = 1000;

/** One output of one design, run by run. */
export class Series {
  readonly values = new NumberList();
  /** Made when the first run of several values comes. */
  private several?: { counts: NumberList; squares: NumberList };

  /** `run` is one that is there already, or the next. */
  set(run: number, value: number, count = 1, squares = 0): void {
    const isUsable = Math.abs(value) <= LARGEST_VALUE;
    if (count !== 1 && isUsable && !this.several) {
      this.several = { counts: new NumberList(), squares: new NumberList() };
      for (let at = 0; at < this.values.length; at++) this.setSpread(at, 1, 0);
    }
    this.values.set(run, isUsable ? value : NaN);
    if (this.several) this.setSpread(run, isUsable ? count : 1, isUsable ? squares : 0);
  }

  /** Adds values to a run. One that has failed fails them all. */
  merge(run: number, value: number, count = 1, squares = 0): void {
    const before = this.several?.counts.at(run) ?? 1;
    const [gap, total] = [value - this.values.at(run), before + count];
    const sum = (this.several?.squares.at(run) ?? 0) + squares + (gap * gap * before * count) / total;
    this.set(
      run,
      Math.abs(value) <= LARGEST_VALUE ? this.values.at(run) + (gap * count) / total : NaN,
      total,
      sum,
    );
  }

  toOutput(): OutputValues {
    const values = this.values.toArray();
    if (!this.several) return { values };
    return {
      values,
      counts: this.several.counts.toArray(),
      squaredDeviations: this.several.squares.toArray(),
    };
  }

  private setSpread(run: number, count: number, squares: number): void {
    this.several!.counts.set(run, count);
    this.several!.squares.set(run, squares);
  }
}

export interface Gathered extends Identity {
  ranked: Series;
  /** In the order of the names given to `finish`. */
  outputs: Series[];
}

/** Gathers each design's runs, holds the limits, and remembers where runs failed. */
export class Gatherer {
  readonly designs = new Map<string, Gathered>();
  private readonly table: Table;
  private readonly outputs: string[];
  private readonly failures: { design: Gathered; run: number; text: string }[] = [];
  private runs = 0;

  constructor(table: Table, outputs: string[] = []) {
    this.table = table;
    this.outputs = outputs;
  }

  designFor(identity: Identity): Gathered {
    const known = this.designs.get(identity.name);
    if (known) return known;
    const design = { ...identity, ranked: new Series(), outputs: this.outputs.map(() => new Series()) };
    checkDesignCount(this.table, this.designs.set(design.name, design).size);
    return design;
  }

  /** The index of a design's next run. */
  nextRun({ ranked }: Gathered): number {
    if (++this.runs > LIMITS.runs) throw tooManyRuns(this.table);
    return ranked.values.length;
  }

  /** A run of one value. */
  add(design: Gathered, value: number, row: number, cell: Cell): void {
    const run = this.nextRun(design);
    design.ranked.set(run, value);
    if (!(Math.abs(value) <= LARGEST_VALUE)) this.noteFailure(design, run, row, cell);
  }

  noteFailure(design: Gathered, run: number, row: number, cell: Cell): void {
    if (this.failures.length >= MOST_NOTED_FAILURES) return;
    if (this.failures.some((known) => known.run === run && known.design === design)) return;
    const text = `row ${row} (${quote(design.name)}: ${cell === '' ? 'empty' : String(cell).slice(0, 30)})`;
    this.failures.push({ design, run, text });
  }

  finish(): DesignValues[] {
    const { table } = this;
    const designs = [...this.designs.values()].map(({ ranked, outputs, ...identity }): DesignValues => ({
      ...identity,
      ...ranked.toOutput(),
      ...(outputs.length > 0 && {
        outputs: Object.fromEntries(outputs.map((series, at) => [this.outputs[at], series.toOutput()])),
      }),
    }));
    let failedRuns = 0;
    for (const { values } of designs)
      for (let run = 0; run < values.length; run++) if (Number.isNaN(values[run])) failedRuns++;
    if (this.runs === failedRuns) {
      throw inputError(
        `${table.reading.label} has no numbers to rank; give each design the values of at least 2 runs`,
      );
    }
    if (failedRuns > 0) {
      const noted = this.failures.filter(({ design, run }) => Number.isNaN(design.ranked.values.at(run)));
      const rows = noted.length
        ? `: ${listOf(
            noted.map(({ text }) => text),
            failedRuns,
            MOST_NAMED_FAILURES,
          )}`
        : '';
      table.warn(
        'failed-rows',
        `${plural(failedRuns, 'run')} gave no usable number and counted as failed${rows}.`,
      );
    }
    warnOfSimilarNames(table, [...this.designs.keys()]);
    return designs;
  }
}

export function tooManyRuns({ reading }: Table): Error {
  return inputError(
    `${reading.label} is past the limit of ${formatCount(LIMITS.runs)} runs; leave some out, or give a summary`,
  );
}

/** Whether the last value is the sum or the mean of those before it. */
export function endsInTotal(values: Float64Array): boolean {
  const above = values.subarray(0, -1);
  let sum = 0;
  for (let at = 0; at < above.length; at++) sum += above[at] || 0;
  const last = values[above.length];
  const isClose = (total: number): boolean => Math.abs(total - last) <= 1e-6 * Math.abs(last);
  return (
    above.length > 3 && (isClose(sum) || isClose(sum / above.length)) && above.some((value) => value !== last)
  );
}
