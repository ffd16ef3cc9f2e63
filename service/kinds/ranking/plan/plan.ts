/** How the designs' columns were found, which decides whether a column that is left over stops the ranking. */
export type Basis = 'told' | 'documented' | 'named' | 'guessed';

export interface RunsPlan {
  shape: 'runs';
  design: number[];
  value: number;
  /** Together they label a run. Empty where each row is one. */
  run: number[];
  last: boolean;
  paired: boolean;
  /** Where the values are lists: each entry is a run, or each list is the values of one run. */
  lists?: 'runs' | 'values';
  basis: Basis;
}

export interface ColumnsPlan {
  shape: 'columns';
  designs: number[];
  paired: boolean;
}

export interface RowsPlan {
  shape: 'rows';
  design: number[];
  values: number[];
  paired: boolean;
}

export const SPREADS = ['sd', 'variance', 'standardError', 'halfWidth', 'upper'] as const;
export type Statistic = 'rms' | 'mean' | 'lower' | (typeof SPREADS)[number];
export type Statistics = Partial<Record<Statistic, number>>;

/** The first of the spreads that the columns give. An interval needs both its ends. */
export function spreadOf(statistics: Statistics): (typeof SPREADS)[number] | undefined {
  return SPREADS.find(
    (name) => statistics[name] !== undefined && (name !== 'upper' || statistics.lower !== undefined),
  );
}

export interface SummaryPlan {
  shape: 'summary';
  design: number[];
  runs: number;
  statistics: Statistics;
}

/** Which column holds what, by index. */
export type Plan = RunsPlan | ColumnsPlan | RowsPlan | SummaryPlan;
