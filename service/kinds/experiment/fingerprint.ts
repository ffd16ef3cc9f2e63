import { createHash } from 'node:crypto';
import { FIELDS, placeOf, type PackedRuns } from '../../../core/simulation/blocks.ts';
import { outputTableOf, type ExperimentSpec } from '../../../core/spec/experiment.ts';
import { usedOutputs } from '../../../core/spec/selection.ts';

type Column = { output: string; field: (typeof FIELDS)[number] } | null;

const fieldsOf = (output: string): Column[] => FIELDS.map((field) => ({ output, field }));

/** Published fingerprints have three numbers after the ranked output's: these for the tracker's error, and else −1. */
const BESIDE_TRACKING_ERROR: Column[] = [
  { output: 'trackLoss', field: 'mean' },
  { output: 'errorWhileTracked', field: 'count' },
  { output: 'errorWhileTracked', field: 'squaredDeviations' },
];

function columnsOf(spec: ExperimentSpec): Column[] {
  const [ranked, ...others] = usedOutputs(spec.selection, outputTableOf(spec).default);
  const isTrackingError = spec.simulator.kind === 'tracker' && ranked === 'error';
  return [
    ...fieldsOf(ranked),
    ...(isTrackingError ? BESIDE_TRACKING_ERROR : [null, null, null]),
    ...others.flatMap(fieldsOf),
  ];
}

/** The outputs that enter an analysis's fingerprint, and that `verify` compares. */
export function fingerprintedOutputs(spec: ExperimentSpec): string[] {
  return [...new Set(columnsOf(spec).flatMap((column) => column?.output ?? []))];
}

const ROWS_AT_ONCE = 512;
const [ABSENT, UNUSED] = [-1, -2];

/** SHA-256 over each consumed run in order, as 64-bit floats: its design's index, then its columns. */
export class Fingerprint {
  private readonly hash = createHash('sha256');
  private readonly columns: Column[];
  private readonly pending: Float64Array;
  private filled = 0;

  constructor(spec: ExperimentSpec) {
    this.columns = columnsOf(spec);
    this.pending = new Float64Array(ROWS_AT_ONCE * (1 + this.columns.length));
  }

  /** Where each column lies within one of these runs. */
  placesIn(runs: PackedRuns): number[] {
    return this.columns.map((column) => {
      if (!column) return UNUSED;
      const place = placeOf(runs, column.output);
      return place < 0 ? ABSENT : place + FIELDS.indexOf(column.field);
    });
  }

  add(design: number, numbers: Float64Array, start: number, places: number[]): void {
    this.pending[this.filled++] = design;
    for (const place of places)
      this.pending[this.filled++] = place >= 0 ? numbers[start + place] : place === ABSENT ? 0 : -1;
    if (this.filled === this.pending.length) this.flush();
  }

  digest(): string {
    this.flush();
    return this.hash.copy().digest('hex');
  }

  private flush(): void {
    this.hash.update(this.pending.subarray(0, this.filled));
    this.filled = 0;
  }
}
