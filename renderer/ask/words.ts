/** The words for the question's settings. Defaults and limits come from the schema. */
import { formatCount } from '../../core/format.ts';
import { KN_FIRST_RUNS, type Goal, type Metric, type ProcedureName } from '../../core/spec/selection.ts';
import { choicesOf } from '../ui/field.ts';

export const METRIC_CHOICES = choicesOf<Metric>({
  rms: 'RMS about zero',
  sd: 'Standard deviation',
  mean: 'Mean',
  share: 'Share of runs',
  quantile: 'Percentile',
});

export const GOAL_CHOICES = choicesOf<Goal>({
  min: 'Lowest is best',
  max: 'Highest is best',
  estimate: 'Only estimate each design',
});

export const PROCEDURE_CHOICES = choicesOf<ProcedureName>({
  robust: 'Robust (recommended)',
  ocba: 'OCBA',
  ucba: 'UCBA, equal runs',
  kn: 'Kim–Nelson',
  'robust-1': 'Robust, version 1',
});

export const PROCEDURE_HELP: Record<ProcedureName, string> = {
  robust: 'Its confidence allows for heavy tails and for stopping early.',
  ocba: 'The published allocation. Its confidence, APCS, can be far too high.',
  ucba: 'Every design gets the same runs. Its confidence, APCS, can be far too high.',
  kn: `For means only, with a tolerance above 0. It needs ${formatCount(KN_FIRST_RUNS)} runs of each design.`,
  'robust-1': 'Frozen, so that earlier results repeat exactly.',
};

export const QUESTION_LABELS = {
  maxRuns: 'Budget of runs',
  maxSeconds: 'Time limit in minutes',
  keep: 'Designs to keep',
  rareEvents: 'Rare events',
  dropFailing: 'Drop a design that keeps failing',
  initialRuns: 'Initial runs (N_init)',
  initialConfidence: 'Initial confidence (P_init)',
  above: 'Threshold',
  below: 'Threshold',
  level: 'Percentile',
  atLeast: 'Bound',
  atMost: 'Bound',
};
