/** What a design's runs drew, beside how they came out. */
import type { Warning } from '../errors.ts';
import { formatCount, formatNumber } from '../format.ts';
import { regionWarnings } from '../sampling/points.ts';
import type { RankedDesign } from '../selection/types.ts';
import { listNames, outputWords } from '../selection/wording.ts';
import { createRunSeeds } from '../simulation/run-seed.ts';
import { drawnInputs } from '../simulation/uncertain.ts';
import { namesOf } from '../spec/designs-points.ts';
import { outputTableOf, type ExperimentSpec } from '../spec/experiment.ts';
import type { RegionSpec } from '../spec/cloud.ts';
import { cloudSettings } from './cloud-settings.ts';
import { formatAligned, type Column, type Fact } from './facts.ts';

/** Runs are independent, so a design's first ones are a fair sample of all. */
export const CHARTED_RUNS = 1000;
export const LISTED_RUNS = 10;
const MOST_COLUMNS = 12;

export type End = 'highest' | 'lowest';

export interface Score {
  run: number;
  score: number;
}

export interface DrawnRun {
  run: number;
  /** Null for a run that failed. */
  score: number | null;
  inputs: number[];
}

export interface DrawnRuns {
  design: string;
  /** What the score is, such as "cost". */
  scoreName: string;
  columns: string[];
  runs: DrawnRun[];
  /** Of the design, failed ones included. */
  totalRuns: number;
  worstEnd: End;
  /** Where the question counts the runs beyond a value. */
  threshold?: { side: 'above' | 'below'; value: number };
}

/** An estimate has no good side, so there the rarer outcome is the one to look at. */
export function worstEndOf({ selection }: ExperimentSpec, { estimate }: RankedDesign): End {
  const { goal, metric, below } = selection;
  const isShare =
    metric === 'share' || (metric === 'mean' && estimate !== null && estimate >= 0 && estimate <= 1);
  const wantsHigh = goal === 'estimate' ? isShare && (estimate ?? 0) > 0.5 : goal === 'max';
  return wantsHigh === (below === undefined) ? 'lowest' : 'highest';
}

/** The design to show first: the pick, or else the one whose runs differ most. */
export function firstShown(designs: RankedDesign[], best: string | null): RankedDesign | undefined {
  const run = designs.filter(({ runs }) => runs > 0);
  return (
    run.find(({ name }) => name === best) ??
    run.reduce((most, design) => ((design.variance ?? 0) > (most.variance ?? 0) ? design : most), run[0])
  );
}

/** `first` holds the design's first `CHARTED_RUNS` runs that gave a score, so the gaps in it are the failed ones. */
export function drawnRunsOf(spec: ExperimentSpec, ranked: RankedDesign, first: Score[]): DrawnRuns {
  const { output = outputTableOf(spec).default, metric, above, below } = spec.selection;
  const totalRuns = ranked.runs + ranked.failedRuns;
  const scores = new Map(first.map(({ run, score }) => [run, score]));
  const reached = first.length < ranked.runs ? (first.at(-1)?.run ?? -1) + 1 : totalRuns;
  const runs = Array.from({ length: Math.min(CHARTED_RUNS, reached) }, (_, run) => ({
    run,
    score: scores.get(run) ?? null,
  }));
  const value = above ?? below;
  const name = outputWords(output);
  return {
    design: ranked.name,
    scoreName: metric === 'rms' ? `RMS ${name}` : metric === 'sd' ? `spread of ${name}` : name,
    columns: drawnInputs(spec)!.columns,
    runs: withInputs(spec, ranked.name, runs),
    totalRuns,
    worstEnd: worstEndOf(spec, ranked),
    ...(value !== undefined && { threshold: { side: above === undefined ? 'below' : 'above', value } }),
  };
}

export function withInputs(spec: ExperimentSpec, name: string, runs: Omit<DrawnRun, 'inputs'>[]): DrawnRun[] {
  const design = spec.designs.findIndex((candidate) => candidate.name === name);
  const inputs = drawnInputs(spec)!;
  return runs.map(({ run, score }) => ({ run, score, inputs: inputs.of(design, run) }));
}

export function worstRunsTitle(
  { selection }: ExperimentSpec,
  { scoreName, worstEnd }: DrawnRuns,
  end = worstEnd,
): string {
  return selection.goal !== 'estimate' && end === worstEnd
    ? 'Worst runs'
    : `Runs with the ${end} ${scoreName}`;
}

export function worstRunsNote({ design, columns }: DrawnRuns): string {
  const rest =
    columns.length > MOST_COLUMNS
      ? ` The first ${MOST_COLUMNS} of ${formatCount(columns.length)} are shown.`
      : '';
  return `Of “${design}”, with the inputs that they drew.${rest} The CSV export has all runs.`;
}

export function drawnRunColumns(
  spec: ExperimentSpec,
  { design, scoreName, columns }: DrawnRuns,
): Column<DrawnRun>[] {
  const seedOf = createRunSeeds(spec.seed, spec.selection.commonRandomNumbers);
  const figures: Column<DrawnRun>[] = [
    { label: 'Run', cell: ({ run }) => String(run) },
    { label: scoreName, cell: ({ score }) => formatAligned(score, 5) },
    ...columns
      .slice(0, MOST_COLUMNS)
      .map((label, axis) => ({ label, cell: ({ inputs }: DrawnRun) => formatAligned(inputs[axis], 6) })),
    ...(spec.simulator.kind === 'command'
      ? [{ label: 'Seed', cell: ({ run }: DrawnRun) => String(seedOf(design, run)) }]
      : []),
  ];
  return figures.map((column) => ({ ...column, numeric: true }));
}

/** Rows for an experiment's settings: where its candidates and its uncertain inputs come from. */
export function regionFacts({ generators = [], uncertain = [] }: ExperimentSpec): Fact[] {
  const samples = generators.flatMap(({ sample }) => {
    if (!sample) return [];
    const { count, near, region } = sample;
    const part = near
      ? `the ${formatNumber(100 * near.share)}% nearest (${near.point.map((value) => formatNumber(value)).join(', ')}) of `
      : '';
    return {
      label: `Candidates for ${namesOf(sample).join(', ')}`,
      value: `${formatCount(count)} from ${part}${regionText(region)}`,
    };
  });
  const inputs = uncertain.map((input) => ({
    label: `Uncertain ${namesOf(input).join(', ')}`,
    value: regionText(input.region) + (input.scale === undefined ? '' : `; stretched by ${input.scale}`),
  }));
  return [...samples, ...inputs];
}

function regionText(region: RegionSpec): string {
  const [kind, ...facts] = cloudSettings({ name: '', seed: '', region });
  const kept = facts.filter(
    ({ label, value }) => value && !['Method', 'Seed', 'Exact moments'].includes(label),
  );
  const parts = kept.map(({ label, value }) =>
    /^Constraint \d/.test(label)
      ? value
      : `${label.replace(/^./, (letter) => letter.toLowerCase())} ${value}`,
  );
  return `${kind.value}: ${parts.join('; ')}`;
}

/** Where a region's points are not quite those that were asked for. */
export function regionWarningsOf({ generators = [], uncertain = [] }: ExperimentSpec): Warning[] {
  const regions = [...generators.flatMap(({ sample }) => sample ?? []), ...uncertain];
  const warnings = regions.flatMap((named) =>
    regionWarnings(named.region).map(({ code, message }) => ({
      code,
      message: `The region of ${listNames(namesOf(named))}: ${message}`,
    })),
  );
  return [...new Map(warnings.map((warning) => [warning.message, warning])).values()];
}
