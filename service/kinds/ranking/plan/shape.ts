import { SHAPE_NAMES } from '../../../../core/describe/source.ts';
import { inputError } from '../../../../core/errors.ts';
import { listsObjects } from '../../../files/table/json-grid.ts';
import { designsAsked } from '../options.ts';
import { indexesOf } from './column-kinds.ts';
import { findColumn, isPattern, namesOf, optionFor } from './columns.ts';
import { planColumnPerDesign } from './columns-shape.ts';
import { findDesign } from './design.ts';
import { columnsNamed } from './headers.ts';
import type { Plan } from './plan.ts';
import { hasRunsAcross, planRowPerDesign } from './rows-shape.ts';
import { planRowPerRun } from './runs-shape.ts';
import { looksLikeSummary, planSummary } from './summary-shape.ts';
import { Unsettled, type Survey } from './survey.ts';

/** The options that only some shapes can use. */
const SHAPES_OF = {
  run: ['runs'],
  last: ['runs'],
  paired: ['runs', 'columns', 'rows'],
  count: ['summary'],
} as const;

export function planColumns(survey: Survey): Plan {
  refuseNestedLists(survey);
  const plan = choosePlan(survey);
  for (const [option, shapes] of Object.entries(SHAPES_OF)) {
    if (!survey.options[option as keyof typeof SHAPES_OF] || shapes.some((shape) => shape === plan.shape))
      continue;
    const { label } = survey.table.reading;
    throw inputError(
      `${label} is read as ${SHAPE_NAMES[plan.shape]}, which has no use for this; leave it out`,
      option,
    );
  }
  return plan;
}

/** Unless the values are known to stand elsewhere, a list of objects within each row may hold the runs. */
function refuseNestedLists({ table, options, layout, free }: Survey): void {
  if (!table.grid.names || layout) return;
  const value =
    options.value === undefined
      ? columnsNamed('value', table.names, 1)[0]
      : findColumn(table, 'value', options.value);
  const nested = free().filter(({ distinct }) => [...distinct].some(listsObjects));
  if (nested.length === 0 || (value !== undefined && !indexesOf(nested).includes(value))) return;
  const names = namesOf(table, indexesOf(nested));
  const ignore = [...(options.ignore ?? []), ...nested.map(({ index }) => optionFor(table, index))];
  throw new Unsettled(
    `${table.reading.label} nests lists of objects in ${names}, and only the outer list is read; flatten it to one list, with an object for each run that names its design, as jq or pandas' json_normalize can`,
    [{ about: `leave out ${names}`, options: { ignore } }],
  );
}

function choosePlan(survey: Survey): Plan {
  const { table, options, layout } = survey;
  const { value, run, count } = options;
  const isPatterned = value !== undefined && isPattern(table, value);
  const usual = layout?.shape === 'rows' && value !== undefined ? undefined : layout?.shape;
  const shape = options.shape ?? (isPatterned ? 'rows' : count !== undefined ? 'summary' : usual);
  if (shape === 'columns') return planColumnPerDesign(survey);
  if (shape === 'rows') return planRowPerDesign(survey);
  if (shape === 'summary') return planSummary(survey);
  const isRowPerRun = shape === 'runs' || run !== undefined || layout?.value !== undefined;
  const hasValue = value === undefined && columnsNamed('value', table.names, 1).length > 0;
  if (!isRowPerRun && !hasValue) {
    if (value === undefined && hasRunsAcross(survey)) return planRowPerDesign(survey);
    if (looksLikeSummary(survey)) return planSummary(survey);
  }
  const design = findDesign(survey);
  const isTold = isRowPerRun || value !== undefined || designsAsked(options).length > 0;
  return design || isTold ? planRowPerRun(survey, design) : planColumnPerDesign(survey);
}
