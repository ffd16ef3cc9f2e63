import type { Drawing } from '../../../core/charts/chart.ts';
import {
  eigenvalueChart,
  nestedChart,
  nestedGapChart,
  type NamedResults,
} from '../../../core/charts/cloud-checks.ts';
import {
  CHECK_COLUMNS,
  checksNote,
  cloudFigures,
  cloudVerdict,
  coordinateListing,
  correctionListing,
  covarianceListing,
  OUTLIER_COLUMNS,
  passesAll,
  type Listing,
} from '../../../core/describe/cloud-facts.ts';
import { cloudMethod } from '../../../core/describe/cloud-method.ts';
import type { DrawnCloud, Shown } from '../../../core/describe/cloud-names.ts';
import { outlineIn, pick } from '../../../core/charts/cloud-outline.ts';
import { histogramChart, scatterChart } from '../../../core/charts/cloud-points.ts';
import { cloudSettings } from '../../../core/describe/cloud-settings.ts';
import { spaceChart } from '../../../core/charts/cloud-space.ts';
import { tableOf } from '../../../core/describe/facts.ts';
import type { CloudResult } from '../../../core/sampling/types.ts';
import type { Store } from '../../store/store.ts';
import type { CloudRecord } from './record.ts';
import { thinCloud } from './thin.ts';
import type { Markup } from '../report/page.ts';
import {
  facts,
  figure,
  figurePair,
  IN_THE_BUNDLE,
  paragraphs,
  section,
  table,
  verdict,
  warnings,
} from '../report/parts.ts';

const MOST_POINTS = 5000;
const MOST_ROWS = 30;

export async function reportBody(
  store: Store,
  { id, spec, result, details }: CloudRecord,
  signal: AbortSignal,
): Promise<Markup> {
  const cloud = result && details && { spec, result, findings: details.plan.findings };
  return [
    cloud && [
      verdict(cloudVerdict(result), cloudFigures(cloud), passesAll(result) ? 'good' : 'bad'),
      section('Points', await pointCharts(store, id, cloud, signal)),
      warnings(result.warnings),
      section('Checks', checks(result)),
      listed(correctionListing(result), correction(result)),
      listed(coordinateListing(result)),
      listed(covarianceListing(result)),
    ],
    section('Settings', facts(cloudSettings(spec))),
    section('Method', paragraphs(...cloudMethod(spec, result))),
  ];
}

async function pointCharts(
  store: Store,
  id: number,
  cloud: DrawnCloud,
  signal: AbortSignal,
): Promise<Markup> {
  const firstAxes = [0, 1, 2].slice(0, cloud.result.dimension);
  const { points, indexes } = await thinCloud(store, { id, most: MOST_POINTS, axes: firstAxes }, signal);
  const shown = (axes: number[]): Shown => ({
    axes,
    indexes,
    points: points.map((point) => pick(point, axes)),
  });
  const scatter =
    (axes: number[], height?: number): Drawing =>
    (look) =>
      scatterChart(cloud, shown(axes), outlineIn(cloud, axes), look, { height });
  if (firstAxes.length === 1) return figure((look) => histogramChart(cloud, shown(firstAxes), look));
  if (firstAxes.length === 2) return figure(scatter(firstAxes));
  return [
    figure((look) => spaceChart(cloud, shown(firstAxes), outlineIn(cloud, firstAxes), look)),
    figurePair(scatter([0, 1], 340), scatter([0, 2], 340)),
  ];
}

function checks(result: CloudResult): Markup {
  const named: NamedResults = [['This cloud', result]];
  return (
    result.checks.length > 0 && [
      table({ ...tableOf(CHECK_COLUMNS, result.checks), note: checksNote(result) }),
      result.nestedCurve &&
        figurePair(
          (look) => nestedChart(named, look),
          (look) => nestedGapChart(named, look),
        ),
    ]
  );
}

function correction(result: CloudResult): Markup {
  const { after, outliers = [] } = result;
  return (
    after && [
      figure((look) => eigenvalueChart(result, look)),
      outliers.length > 0
        ? table(tableOf(OUTLIER_COLUMNS, outliers, MOST_ROWS, IN_THE_BUNDLE))
        : paragraphs('No point is an outlier.'),
    ]
  );
}

function listed(listing: Listing | null, more?: Markup): Markup {
  if (!listing) return null;
  const { title, description, columns, rows } = listing;
  return section(
    title,
    description ? paragraphs(description) : null,
    table(tableOf(columns, rows, MOST_ROWS, IN_THE_BUNDLE)),
    more,
  );
}
