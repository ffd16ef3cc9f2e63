import { calibrationChart } from '../../../core/charts/calibration.ts';
import { asAnswered, experimentQuestion } from '../../../core/describe/answered.ts';
import {
  calibrationFigures,
  countedAsCorrect,
  curveTable,
  isBorneOut,
} from '../../../core/describe/calibration.ts';
import { calibrationMethod } from '../../../core/describe/method.ts';
import type { Store } from '../../store/store.ts';
import { settings } from '../experiment/report.ts';
import type { Markup } from '../report/page.ts';
import { figure, paragraphs, question, section, table, verdict, warnings } from '../report/parts.ts';
import type { CalibrationRecord } from './types.ts';

export function reportBody(_: Store, record: CalibrationRecord): Markup {
  const { result, details } = record;
  const spec = asAnswered(record);
  const { selection } = spec;
  return [
    question(experimentQuestion(spec)),
    result && [
      verdict(result.verdict, calibrationFigures(result, selection), isBorneOut(result) ? 'good' : 'bad'),
      figure((look) => calibrationChart(result, selection, look)),
      warnings(result.warnings),
      section(
        'By budget',
        paragraphs(countedAsCorrect(result, selection)),
        table(curveTable(result, selection)),
      ),
    ],
    settings(spec),
    section('Method', paragraphs(...calibrationMethod(spec, details?.pool ?? null))),
  ];
}
