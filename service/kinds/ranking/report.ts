import { nextRunsChart, runsChart } from '../../../core/charts/designs.ts';
import { asAnswered, rankingQuestion } from '../../../core/describe/answered.ts';
import { rankingMethod } from '../../../core/describe/method.ts';
import { rankingFacts } from '../../../core/describe/settings.ts';
import { sourceFacts } from '../../../core/describe/source.ts';
import type { Store } from '../../store/store.ts';
import type { Markup } from '../report/page.ts';
import { facts, figure, paragraphs, section } from '../report/parts.ts';
import { standingsOf } from '../report/standings.ts';
import type { RankingRecord } from './record.ts';

export function reportBody(_: Store, record: RankingRecord): Markup {
  const { result } = record;
  if (!result) return null;
  const { selection } = asAnswered(record);
  const { opening, figures, ending } = standingsOf(rankingQuestion(selection, result), result);
  return [
    opening,
    section(
      'Charts',
      figures,
      result.next && figure((look) => nextRunsChart(result, look)),
      figure((look) => runsChart(result, look)),
    ),
    section('Data and settings', facts([...sourceFacts(result.source), ...rankingFacts(selection)])),
    section('Method', paragraphs(...rankingMethod(selection, result.source.paired))),
    ending,
  ];
}
