/** Which pictures suit a result, by what its designs are. */
import { differencesOf } from '../describe/differences.ts';
import { dimensionsOf, type Dimension } from '../describe/parameters.ts';
import { quantitiesOf, type Quantity } from '../describe/quantities.ts';
import type { Ranking } from '../selection/types.ts';
import type { ExperimentSpec } from '../spec/experiment.ts';
import type { Chart, Drawing, Look } from './chart.ts';
import { differencesChart, estimatesChart } from './estimates.ts';
import { parallelChart } from './parallel.ts';
import { parameterCurveChart } from './parameter-curve.ts';
import { isPosition, parameterMapChart } from './parameter-map.ts';
import { tradeOffChart } from './trade-off.ts';
import { scaleChart, scaleCurvesOf } from './uncertain-scale.ts';

/** So few designs read best by name. */
const FEW_DESIGNS = 6;

export interface Choices {
  /** Numeric ones first. Empty where a picture against the parameters would tell nothing. */
  dimensions: Dimension[];
  /** The designs are too many to read by name, or are known only by their parameters. */
  leadsByParameters: boolean;
  /** The ranked one first. */
  quantities: Quantity[];
  /** What to set against the ranked quantity at first. */
  opposite?: Quantity;
  /** Where the designs stretch an uncertainty, this takes the place of the picture against the parameters. */
  byScale?: Drawing;
}

export function choicesOf(ranking: Ranking, spec?: ExperimentSpec): Choices {
  const curves = spec?.uncertain && scaleCurvesOf(spec, ranking);
  const quantities = quantitiesOf(ranking);
  const [ranked, ...others] = quantities;
  const all = dimensionsOf(ranking.designs);
  const dimensions = all.toSorted((a, b) => Number(!a.numbers) - Number(!b.numbers));
  // It takes more designs than parameters, and at least three, to show how the one goes with the other.
  const hasShape = ranking.designs.length > Math.max(2, all.length) && (all.length > 1 || all[0]?.numbers);
  const varied = others.filter((other) => varies(other, ranking));
  const opposite =
    varied.find(({ constraints }) => constraints.length > 0) ??
    varied.find(({ output }) => output !== ranked.output);
  return {
    dimensions: hasShape ? dimensions : [],
    leadsByParameters: ranking.designs.length > FEW_DESIGNS || spec?.generators !== undefined,
    quantities,
    opposite: ranking.designs.length > 1 ? opposite : undefined,
    ...(curves && { byScale: (look: Look) => scaleChart(curves, ranking, look) }),
  };
}

function varies({ of }: Quantity, { designs }: Ranking): boolean {
  return new Set(designs.map((design) => of(design).estimate)).size > 1;
}

export function parameterChart(
  ranking: Ranking,
  quantity: Quantity,
  [across, up]: [Dimension, Dimension?],
  look: Look,
  spec?: ExperimentSpec,
): Chart {
  return up
    ? parameterMapChart(ranking, quantity, [across, up], look, spec)
    : parameterCurveChart(ranking, quantity, across, look);
}

export function hasDifferences(ranking: Ranking): boolean {
  return (
    ranking.designs.some(({ name, difference }) => name !== ranking.best && difference?.interval) &&
    differencesOf(ranking) !== null
  );
}

/** All that suit it, with the one that tells the answer best in front. */
export function picturesOf(ranking: Ranking, spec?: ExperimentSpec): Drawing[] {
  const { dimensions, quantities, opposite, byScale, leadsByParameters } = choicesOf(ranking, spec);
  const [ranked] = quantities;
  const estimates =
    (quantity: Quantity): Drawing =>
    (look) =>
      estimatesChart(ranking, look, quantity);
  const byParameters: Drawing | false =
    byScale ??
    (dimensions.length > 0 &&
      ((look) => parameterChart(ranking, ranked, [dimensions[0], dimensions[1]], look, spec)));
  const tradeOff: Drawing | undefined =
    opposite && ((look) => tradeOffChart(ranking, opposite, ranked, look));
  const byName = estimates(ranked);
  const isMap = dimensions.length > 1 && isPosition(dimensions[0], dimensions[1]);
  const turnsOnBound = opposite?.constraints.length && !isMap;
  const first = (turnsOnBound && tradeOff) || byScale || (leadsByParameters && byParameters) || byName;
  const all: (Drawing | false | undefined)[] = [
    first,
    byName,
    hasDifferences(ranking) && ((look) => differencesChart(ranking, look)),
    byParameters,
    dimensions.length > 2 && ((look) => parallelChart(ranking, look)),
    tradeOff,
    ...quantities.slice(1).map((quantity) => quantity.constraints.length > 0 && estimates(quantity)),
  ];
  return [...new Set(all)].filter((drawing) => typeof drawing === 'function');
}
