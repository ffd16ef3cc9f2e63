/** What the reports of experiments and of ranked tables share. */
import { picturesOf } from '../../../core/charts/pictures.ts';
import {
  answerFigures,
  hasAnswer,
  showsBothFigures,
  WHY_APCS_DIFFERS,
} from '../../../core/describe/answer.ts';
import { tableOf, type Column } from '../../../core/describe/facts.ts';
import { briefColumns, rankingColumns, rankingTitle } from '../../../core/describe/ranking-table.ts';
import { hasEstimates } from '../../../core/describe/roles.ts';
import type { RankedDesign, Ranking } from '../../../core/selection/types.ts';
import type { ExperimentSpec } from '../../../core/spec/experiment.ts';
import type { Markup } from './page.ts';
import { figure, IN_THE_BUNDLE, paragraphs, question, section, table, verdict, warnings } from './parts.ts';

const LEADING_ROWS = 20;
/** With every column, more designs would fill dozens of pages. */
const MOST_FULL_ROWS = 100;
const MOST_ROWS = 1000;

export interface Standings {
  /** The question, the answer, one picture and the caveats; then the leading designs. */
  opening: Markup;
  /** The other pictures. */
  figures: Markup[];
  /** A long ranking comes last, or the charts would lie pages away from the verdict. */
  ending: Markup;
}

export function standingsOf(asked: string, ranking: Ranking, spec?: ExperimentSpec): Standings {
  const { status, designs } = ranking;
  const [first, ...figures] = hasEstimates(ranking)
    ? picturesOf(ranking, spec).map((draw) => figure(draw))
    : [];
  const columns = rankingColumns(ranking);
  const title = rankingTitle(ranking);
  return {
    opening: [
      question(asked),
      verdict(
        ranking.verdict,
        answerFigures(ranking, spec?.selection.maxRuns),
        status === 'confident' ? 'good' : 'open',
        hasAnswer(ranking) && showsBothFigures(ranking) ? WHY_APCS_DIFFERS : undefined,
      ),
      first,
      warnings(ranking.warnings),
      section(title, table(tableOf(columns, designs, LEADING_ROWS, 'The others end this report.'))),
    ],
    figures,
    ending: designs.length > LEADING_ROWS && allDesigns(ranking, columns),
  };
}

function allDesigns(ranking: Ranking, all: Column<RankedDesign>[]): Markup {
  const columns = ranking.designs.length > MOST_FULL_ROWS ? briefColumns(ranking) : all;
  return section(
    'All designs',
    columns.length < all.length &&
      paragraphs('The JSON bundle also holds their other outputs and their parameters.'),
    table(tableOf(columns, ranking.designs, MOST_ROWS, IN_THE_BUNDLE)),
  );
}
