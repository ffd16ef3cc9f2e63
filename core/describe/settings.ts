import { formatCount, formatNumber, formatPercent } from '../format.ts';
import {
  constraintPhrase,
  formatTolerance,
  formatValue,
  measureName,
  superlative,
} from '../selection/wording.ts';
import { isKind, problemOf, type ExperimentSpec } from '../spec/experiment.ts';
import { DEFAULT_RARE_EVENTS, usesApcs, type SelectionSettings } from '../spec/selection.ts';
import { capitalised, type Column, type Fact } from './facts.ts';
import { regionFacts } from './inputs.ts';
import { describeFields, describeValue } from './parameters.ts';
import { trackerSetting } from './tracker.ts';

const LABELS = new Map(
  Object.entries({
    kind: 'Simulator',
    valuesPerRun: 'Values a run',
    warmupScans: 'Warm-up scans',
    dt: 'Time step',
    paths: 'Routes',
    q: 'Process noise q',
    filterQ: 'Filter’s q',
    timeoutSeconds: 'Timeout in seconds',
  }),
);

function labelOf(key: string): string {
  const words = key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return LABELS.get(key) ?? capitalised(words);
}

function settingText(key: string, value: unknown): string {
  return trackerSetting(key, value) ?? describeValue(value);
}

export function simulatorFacts(spec: ExperimentSpec): Fact[] {
  const { simulator } = spec;
  const shown: Record<string, unknown> = { ...simulator };
  if (simulator.kind === 'command') {
    if (simulator.outputs)
      shown.outputs = Object.entries(simulator.outputs)
        .map(([name, { unit }]) => (unit ? `${name} (${unit})` : name))
        .join(', ');
    shown.command = simulator.command
      .map((part) => (/^[^\s"]+$/.test(part) ? part : JSON.stringify(part)))
      .join(' ');
  }
  if (simulator.kind === 'synthetic') {
    const { kind, ...shape } = simulator.noise;
    shown.noise = [kind, describeFields(shape)].filter(Boolean).join(', ');
  }
  const own = Object.entries(shown).map(([key, value]) => ({
    label: labelOf(key),
    value: settingText(key, value),
  }));
  return [...own, ...regionFacts(spec)];
}

/** The tracker's two defaults that depend on the set of designs, so that the reader learns what they came to. */
export function derivedFacts(spec: ExperimentSpec): Fact[] {
  if (!isKind(spec, 'tracker')) return [];
  const { lossDistance, initialCovariance } = spec.simulator;
  const variances = initialCovariance.map((row, index) => formatNumber(row[index])).join(', ');
  return [
    { label: 'lossDistance', value: formatNumber(lossDistance) },
    { label: 'initialCovariance', value: `with the diagonal ${variances}` },
  ];
}

/** Those whose value is given. */
function given(facts: Record<string, string | false | undefined>): Fact[] {
  return Object.entries(facts).flatMap(([label, value]) => (value ? { label, value } : []));
}

/** What decides the verdict, whether the runs are simulated or recorded. */
export function rankingFacts(settings: SelectionSettings): Fact[] {
  const { procedure, confidence, goal, keep = 1, constraints } = settings;
  return given({
    'Looking for': goal === 'estimate' ? `each design’s ${measureName(settings)}` : superlative(settings),
    Constraints: constraints
      ?.map(
        (constraint) =>
          `${constraintPhrase(constraint)}, give or take ${formatValue(constraint.tolerance, constraint)}`,
      )
      .join('; '),
    'Designs to keep': keep > 1 && formatCount(keep),
    Procedure: procedure,
    'Confidence asked for': confidence === null ? 'none' : formatPercent(confidence),
    Tolerance: !usesApcs(procedure) && formatTolerance(settings),
  });
}

export function selectionFacts(spec: ExperimentSpec): Fact[] {
  const { selection, seed } = spec;
  const { procedure, maxSeconds, rareEvents: { bad, good } = DEFAULT_RARE_EVENTS } = selection;
  return [
    ...rankingFacts(selection),
    ...given({
      'Rare events':
        procedure === 'robust' &&
        (bad + good === 0 ? 'no wait' : `bad ${formatPercent(bad)}, good ${formatPercent(good)}`),
      'Most runs': formatCount(selection.maxRuns),
      'Most time': maxSeconds !== undefined && `${formatNumber(maxSeconds, 6)} s`,
      'Failing designs': selection.dropFailing && 'are dropped',
      'Initial confidence (P_init)': procedure === 'ocba' && formatPercent(selection.initialConfidence),
      'Initial runs (N_init)': procedure === 'ocba' && formatCount(selection.initialRuns),
      'Random numbers': problemOf(spec).paired ? 'common to all designs' : 'independent',
      Seed: seed,
    }),
  ];
}

type Design = ExperimentSpec['designs'][number];

export function designSettings({ name, ...own }: Design): string {
  if ('parameters' in own) return describeFields(own.parameters) || '–';
  return (
    Object.entries(own)
      .map(([key, value]) => `${key} ${settingText(key, value)}`)
      .join(', ') || '–'
  );
}

export const DESIGN_COLUMNS: Column<Design>[] = [
  { label: 'Design', isKey: true, cell: ({ name }) => name },
  { label: 'Settings', cell: designSettings },
];
