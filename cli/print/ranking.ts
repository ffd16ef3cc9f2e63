import {
  hasAnswer,
  showsBothFigures,
  surenessFigures,
  WHY_APCS_DIFFERS,
} from '../../core/describe/answer.ts';
import { tableOf } from '../../core/describe/facts.ts';
import { NEXT_COLUMNS, rankingColumns } from '../../core/describe/ranking-table.ts';
import type { Ranking } from '../../core/selection/types.ts';
import { procedureNameOf } from '../../core/spec/selection.ts';
import { formatFacts, formatWarnings, layOut, paragraphs } from './table.ts';
import { printable } from './text.ts';

const MOST_ROWS = 30;
export const IN_THE_JSON = '--json lists all.';

export function formatRanking(ranking: Ranking, maxRuns?: number): string {
  const { designs, next } = ranking;
  const facts = [
    ...surenessFigures(ranking, maxRuns),
    { label: 'Procedure', value: procedureNameOf(ranking) },
  ];
  return paragraphs(
    printable(ranking.verdict),
    layOut(tableOf(rankingColumns(ranking), designs, MOST_ROWS, IN_THE_JSON)),
    hasAnswer(ranking) && formatFacts(facts) + (showsBothFigures(ranking) ? `\n${WHY_APCS_DIFFERS}` : ''),
    next && layOut(tableOf(NEXT_COLUMNS, next)),
    formatWarnings(ranking.warnings),
  );
}
