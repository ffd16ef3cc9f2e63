import { calibrationChart } from '../../../core/charts/calibration.ts';
import { calibrationFigures, CURVE_COLUMNS, isBorneOut, tableOf } from '../../../core/describe/facts.ts';
import { calibrationMethod } from '../../../core/describe/method.ts';
import { thin } from '../../../core/charts/parts.ts';
import { listNames } from '../../../core/selection/wording.ts';
import type { Store } from '../../store/store.ts';
import type { CalibrationRecord } from './types.ts';
import { settings } from '../experiment/report.ts';
import type { Markup } from '../report/page.ts';
import { figure, paragraphs, section, table, verdict, warnings } from '../report/parts.ts';

const MOST_BUDGETS = 12;

export function reportBody(_: Store, { spec, result, details }: CalibrationRecord): Markup {
  return [
    result && [
      verdict(result.verdict, calibrationFigures(result), isBorneOut(result) ? 'good' : 'bad'),
      warnings(result.warnings),
      section(
        'Correct picks',
        paragraphs(`Counted as correct: ${listNames(result.trueBest)}.`),
        figure((look) => calibrationChart(result, look)),
        table({
          ...tableOf(CURVE_COLUMNS, thin(result.curve, MOST_BUDGETS)),
          ...(result.curve.length > MOST_BUDGETS && {
            note: `${MOST_BUDGETS} of the chart’s ${result.curve.length} budgets.`,
          }),
        }),
      ),
    ],
    settings(spec),
    section('Method', paragraphs(...calibrationMethod(spec, details?.pool ?? null))),
  ];
}
