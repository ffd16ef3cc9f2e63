import {
  digitsFor,
  formatConfidence,
  formatCount,
  formatNumber,
  formatPercent,
  plural,
} from '../../core/format.ts';
import type { RankedDesign, Ranking } from '../../core/selection/types.ts';
import { formatTable, formatWarnings, paragraphs } from './table.ts';
import { printable } from './text.ts';

const MOST_ROWS = 30;

type Column = [heading: string, cell: (design: RankedDesign, index: number) => string];

function columnsOf({ designs, metric, intervalLevel }: Ranking): Column[] {
  const inScale = ({ estimate, interval }: RankedDesign, value: number | null): string =>
    formatNumber(value, interval ? digitsFor(estimate ?? 0, interval[1] - interval[0]) : 4);
  const columns: Column[] = [
    ['>#', (_, index) => String(index + 1)],
    ['design', ({ name }) => name],
    [`>${metric}`, (design) => inScale(design, design.estimate)],
    [
      `${formatPercent(intervalLevel)} interval`,
      (design) => design.interval?.map((end) => inScale(design, end)).join(' to ') ?? '–',
    ],
    ['>runs', ({ runs }) => formatCount(runs)],
  ];
  if (designs.some(({ failedRuns }) => failedRuns > 0))
    columns.push(['>failed', ({ failedRuns }) => formatCount(failedRuns)]);
  if (designs.some(({ trackLoss }) => trackLoss !== undefined)) {
    columns.push(
      ['>track loss', ({ trackLoss }) => (trackLoss === undefined ? '–' : formatPercent(trackLoss))],
      ['>rms while tracked', ({ rmsWhileTracked }) => formatNumber(rmsWhileTracked)],
    );
  }
  return columns;
}

export function formatRanking(ranking: Ranking): string {
  const { designs, next } = ranking;
  const columns = columnsOf(ranking);
  const rows = designs
    .slice(0, MOST_ROWS)
    .map((design, index) => columns.map(([, cell]) => cell(design, index)));
  return paragraphs(
    printable(ranking.verdict),
    formatTable(
      columns.map(([heading]) => heading),
      rows,
    ),
    designs.length > MOST_ROWS &&
      `… and ${plural(designs.length - MOST_ROWS, 'more design')}; --json lists all.`,
    `${plural(ranking.totalRuns, 'run')} · ${ranking.procedure} · confidence ${formatConfidence(ranking.confidence)} · published APCS ${formatConfidence(ranking.apcs)}`,
    next &&
      formatTable(
        ['run next', '>runs'],
        next.map(({ design, runs }) => [design, formatCount(runs)]),
      ),
    formatWarnings(ranking.warnings),
  );
}
