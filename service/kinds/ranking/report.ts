import { estimatesChart, nextRunsChart, runsChart } from '../../../core/charts/designs.ts';
import { rankingColumns, rankingFigures, tableOf } from '../../../core/describe/facts.ts';
import { rankingMethod } from '../../../core/describe/method.ts';
import { rankingFacts, sourceFacts } from '../../../core/describe/settings.ts';
import type { Ranking } from '../../../core/selection/types.ts';
import type { Store } from '../../store/store.ts';
import type { RankingRecord } from './record.ts';
import type { Markup } from '../report/page.ts';
import { facts, figure, paragraphs, section, table, verdict, warnings } from '../report/parts.ts';

const LEADING_ROWS = 20;
const MOST_ROWS = 1000;

export const IN_THE_BUNDLE = 'The JSON bundle holds them all.';

/** How experiments and rankings both begin. */
export function standings(ranking: Ranking, maxRuns?: number): Markup {
  return [
    verdict(
      ranking.verdict,
      rankingFigures(ranking, maxRuns),
      ranking.status === 'confident' ? 'good' : 'open',
    ),
    warnings(ranking.warnings),
    section(
      'Ranking',
      table(
        tableOf(rankingColumns(ranking), ranking.designs, LEADING_ROWS, 'The full ranking ends this report.'),
      ),
    ),
  ];
}

/** A long ranking comes last, or the charts would lie pages away from the verdict. */
export function fullRanking(ranking: Ranking): Markup {
  return (
    ranking.designs.length > LEADING_ROWS &&
    section(
      'Full ranking',
      table(tableOf(rankingColumns(ranking), ranking.designs, MOST_ROWS, IN_THE_BUNDLE)),
    )
  );
}

export function reportBody(_: Store, { result, spec }: RankingRecord): Markup {
  if (!result) return null;
  const settings = { ...spec.selection, procedure: result.procedure };
  return [
    standings(result),
    section(
      'Charts',
      figure((look) => estimatesChart(result, look)),
      result.next && figure((look) => nextRunsChart(result, look)),
      figure((look) => runsChart(result, look)),
    ),
    section('Data and settings', facts([...sourceFacts(result.source), ...rankingFacts(settings)])),
    section('Method', paragraphs(...rankingMethod(settings))),
    fullRanking(result),
  ];
}
