import { formatCount, formatNumber } from '../format.ts';
import type { CloudSpec } from '../spec/cloud.ts';
import type { RadialLawSpec } from '../spec/regions/radial-law.ts';
import type { Place } from '../spec/regions/shared.ts';
import { LAW_NAMES, methodName, PLACE_NAMES, REGION_NAMES } from './cloud-names.ts';
import { capitalised, type Fact } from './facts.ts';

const MOST_ENTRIES = 10;
const MOST_ROWS = 6;
const MOST_CONSTRAINTS = 40;

const LABELS: Record<string, string> = {
  center: 'Centre',
  shape: 'Shape (inverse covariance)',
  probability: 'Gate probability',
  threshold: 'Threshold γ',
  p: 'Exponent p',
  field: 'Numbers',
  on: 'Points lie on',
  radialLaw: 'Radial law',
  alpha: 'Dirichlet weights',
  repair: 'Repair the matrix',
  exact: 'Exact moments',
  source: 'Points from',
};

export function cloudSettings({ region, seed, count, density }: CloudSpec): Fact[] {
  const fields = Object.entries(region).filter(([key]) => key !== 'kind' && key !== 'method');
  return [
    { label: 'Region', value: REGION_NAMES[region.kind] },
    { label: 'Method', value: methodName(region) },
    ...fields.flatMap(([key, value]) => factsOf(key, value)),
    ...(count === undefined ? [] : [{ label: 'Count', value: formatCount(count) }]),
    ...(density === undefined ? [] : [{ label: 'Density', value: describe(density) }]),
    { label: 'Seed', value: seed },
  ];
}

function factsOf(key: string, value: unknown): Fact[] {
  const label = LABELS[key] ?? capitalised(key);
  if (key === 'on') return [{ label, value: `the ${PLACE_NAMES[value as Place].toLowerCase()}` }];
  if (key === 'radialLaw') {
    const { kind, ...parameters } = value as RadialLawSpec;
    const described = Object.entries(parameters).map(([name, number]) => `${name} ${describe(number)}`);
    return [{ label, value: [LAW_NAMES[kind], ...described].join(', ') }];
  }
  if (key !== 'constraints')
    return [{ label, value: key === 'p' && value === 'inf' ? '∞' : describe(value) }];
  const constraints = value as string[];
  const rest = constraints.length - MOST_CONSTRAINTS;
  return [
    ...constraints
      .slice(0, MOST_CONSTRAINTS)
      .map((text, at) => ({ label: `Constraint ${at + 1}`, value: text })),
    ...(rest > 0 ? [{ label: 'More constraints', value: formatCount(rest) }] : []),
  ];
}

function describe(value: unknown): string {
  if (typeof value === 'number') return formatNumber(value, 10);
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (!Array.isArray(value)) return String(value);
  const [first] = value;
  if (Array.isArray(first) && value.length > MOST_ROWS)
    return `${formatCount(value.length)} rows of ${formatCount(first.length)} numbers`;
  const rest = value.length > MOST_ENTRIES ? `, … ${formatCount(value.length)} in all` : '';
  return `[${value.slice(0, MOST_ENTRIES).map(describe).join(', ')}${rest}]`;
}
