/** The table of designs. */
import { formatCount, formatNumber, formatPercent } from '../format.ts';
import type { RankedDesign, Ranking } from '../selection/types.ts';
import { differencesOf, formatDifference } from './differences.ts';
import type { Column } from './facts.ts';
import { describeValue, variedParameters } from './parameters.ts';
import {
  boundPhrase,
  formatFigure,
  formatInterval,
  quantitiesOf,
  rankedQuantity,
  type Quantity,
} from './quantities.ts';
import { rolesOf } from './roles.ts';

type DesignColumn = Column<RankedDesign>;

export function rankingTitle({ goal }: Ranking): string {
  return goal === 'estimate' ? 'Designs' : 'Ranking';
}

export function rankingColumns(ranking: Ranking): DesignColumn[] {
  return [
    ...briefColumns(ranking),
    ...quantitiesOf(ranking).slice(1).map(quantityColumn),
    ...variedParameters(ranking.designs).map((name) => parameterColumn(name, ranking.designs)),
  ];
}

/** Without the other outputs and the parameters. */
export function briefColumns(ranking: Ranking): DesignColumn[] {
  const ranked = rankedQuantity(ranking);
  return [
    { label: '#', numeric: true, isKey: true, cell: (_, index) => formatCount(index + 1) },
    { label: 'Design', isKey: true, cell: ({ name }) => name },
    { label: ranked.label, numeric: true, cell: (design) => formatFigure(ranked, design) },
    {
      label: `${formatPercent(ranking.intervalLevel)} interval`,
      term: 'interval',
      numeric: true,
      cell: (design) => formatInterval(ranked, design) ?? '–',
    },
    ...differenceColumn(ranking),
    ...runColumns(ranking),
    ...standingColumn(ranking),
  ];
}

function differenceColumn(ranking: Ranking): DesignColumn[] {
  const differences = differencesOf(ranking);
  if (!differences) return [];
  const text = (design: RankedDesign): [string, string?] =>
    design.name === ranking.best ? ['–'] : formatDifference(differences, design);
  return [
    {
      label: 'From leader',
      term: 'paired difference',
      numeric: true,
      cell: (design) => text(design)[0],
      detail: (design) => text(design)[1],
    },
  ];
}

function runColumns({ designs, next }: Ranking): DesignColumn[] {
  const count = (label: string, of: (design: RankedDesign) => number): DesignColumn => ({
    label,
    numeric: true,
    cell: (design) => formatCount(of(design)),
  });
  const planned = new Map(next?.map(({ design, runs }) => [design, runs]));
  return [
    count('Runs', ({ runs }) => runs),
    ...(designs.some(({ failedRuns }) => failedRuns > 0)
      ? [count('Failed', ({ failedRuns }) => failedRuns)]
      : []),
    ...(next ? [count('Next runs', ({ name }) => planned.get(name) ?? 0)] : []),
  ];
}

/** Left out where it would only repeat that the first row leads. */
function standingColumn(ranking: Ranking): DesignColumn[] {
  const { of, labels } = rolesOf(ranking);
  const isPlain = (design: RankedDesign, at: number): boolean =>
    of(design) === 'other' || (at === 0 && of(design) === 'pick');
  if (ranking.designs.every(isPlain)) return [];
  return [
    {
      label: 'Standing',
      term: 'contention',
      cell: (design) => labels[of(design)],
      detail(design) {
        if (design.dropped) return 'kept failing';
        if (design.name === ranking.nearestMiss?.design) return 'nearest miss';
        return design.feasible === null && of(design) !== 'other' ? 'may miss a bound' : undefined;
      },
    },
  ];
}

function quantityColumn(quantity: Quantity): DesignColumn {
  const bounds = quantity.constraints.map((constraint) => boundPhrase(quantity, constraint));
  return {
    label: [quantity.label, ...bounds].join(', '),
    numeric: true,
    cell: (design) => formatFigure(quantity, quantity.of(design)),
    detail(design) {
      const figure = quantity.of(design);
      // An interval of no width would claim a certainty that equal runs do not give.
      return figure.interval && figure.interval[0] === figure.interval[1]
        ? 'never varied'
        : formatInterval(quantity, figure);
    },
  };
}

function parameterColumn(name: string, designs: RankedDesign[]): DesignColumn {
  const valueOf = ({ parameters = {} }: RankedDesign): unknown =>
    Object.hasOwn(parameters, name) ? parameters[name] : undefined;
  return {
    label: name,
    isName: true,
    numeric: designs.every((design) => typeof (valueOf(design) ?? 0) === 'number'),
    cell: (design) => (valueOf(design) === undefined ? '–' : parameterText(valueOf(design))),
  };
}

/** A number that was typed shows whole. One that was drawn has more digits than anyone reads. */
function parameterText(value: unknown): string {
  const isDrawn = typeof value === 'number' && Number(value.toPrecision(12)) !== value;
  return isDrawn ? formatNumber(value, 6) : describeValue(value);
}

export const NEXT_COLUMNS: Column<{ design: string; runs: number }>[] = [
  { label: 'Run next', isKey: true, cell: ({ design }) => design },
  { label: 'Runs', numeric: true, cell: ({ runs }) => formatCount(runs) },
];

/** What the second figures in its cells are, where it has any. */
export function rankingNote(ranking: Ranking): string | undefined {
  const { designs, intervalLevel } = ranking;
  if (!designs.some(({ difference, outputs = {} }) => difference || Object.keys(outputs).length > 1))
    return undefined;
  const note = `Every range is a ${formatPercent(intervalLevel)} interval.`;
  return hasReversal(ranking)
    ? `${note} A difference uses only the runs that a design shares with the leader, so it can point the other way from their estimates.`
    : note;
}

function hasReversal({ designs, best }: Ranking): boolean {
  const lead = designs.find(({ name }) => name === best)?.estimate ?? null;
  return designs.some(
    ({ estimate, difference }) =>
      lead !== null && estimate !== null && (estimate - lead) * (difference?.estimate ?? 0) < 0,
  );
}
