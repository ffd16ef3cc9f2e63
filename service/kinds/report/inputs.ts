import { inputsChart } from '../../../core/charts/inputs.ts';
import { tableOf } from '../../../core/describe/facts.ts';
import {
  CHARTED_RUNS,
  drawnRunColumns,
  drawnRunsOf,
  firstShown,
  LISTED_RUNS,
  withInputs,
  worstRunsNote,
  worstRunsTitle,
} from '../../../core/describe/inputs.ts';
import type { Store } from '../../store/store.ts';
import type { Markup } from './page.ts';
import { figure, section, table } from './parts.ts';
import { scoredRuns } from '../experiment/scores.ts';
import type { ExperimentRecord } from '../experiment/types.ts';

/** Nothing for an experiment without uncertain inputs. */
export function inputsReport(store: Store, record: ExperimentRecord): Markup {
  const { spec, result } = record;
  const ranked = result && firstShown(result.designs, result.best);
  if (!spec.uncertain || !ranked) return null;
  const drawn = drawnRunsOf(
    spec,
    ranked,
    scoredRuns(store, record, { design: ranked.name, choice: 'first', limit: CHARTED_RUNS }),
  );
  const worst = withInputs(
    spec,
    ranked.name,
    scoredRuns(store, record, { design: ranked.name, choice: drawn.worstEnd, limit: LISTED_RUNS }),
  );
  return [
    section(
      'Uncertain inputs',
      figure((look) => inputsChart(drawn, look)),
    ),
    section(
      worstRunsTitle(spec, drawn),
      table({ ...tableOf(drawnRunColumns(spec, drawn), worst), note: worstRunsNote(drawn) }),
    ),
  ];
}
