import { inputError, type SigmabenchError, type Warning } from '../../errors.ts';
import { formatCount, formatNumber } from '../../format.ts';
import { poisson } from '../../random/poisson.ts';
import { streamFor } from '../../random/stream.ts';
import { sizeProblem, type CloudSpec } from '../../spec/cloud.ts';
import { LIMITS } from '../../spec/limits.ts';
import { SEARCH_LIMIT, type ConstraintsSpec } from '../../spec/regions/constraints.ts';
import { columnNames } from '../columns.ts';
import type { Survey } from '../types.ts';
import { createJudge, type Judge } from './evaluate.ts';
import type { Inequality } from './expression.ts';
import { isEmpty, logVolumeOf, magnitude, width, type Box, type Interval } from './interval.ts';
import { parseConstraint } from './parse.ts';
import { isMinimal, proveBox, type Proof } from './prove-box.ts';
import { estimateRate, FEW_HITS, type Rate } from './rate.ts';
import { countHits } from './rejection.ts';

export interface ConstraintsFindings {
  box: Box;
  /** Of the trial run, which the volume's estimate also uses. */
  tries: number;
  hits: number;
}

const EDGE = 0.999 * SEARCH_LIMIT;
/** A range of fewer units in the last place than this holds too few numbers to be called uniform. */
const LEAST_UNITS = 1000;
const LEAST_WIDTH = 1e-140;
const DIRECT_KINDS =
  'for a ball, an ellipsoid or a simplex use that "kind", whose direct method rejects nothing';

export function inequalitiesOf({ constraints, dimension }: ConstraintsSpec): Inequality[] {
  return constraints.flatMap((text) => parseConstraint(text, dimension));
}

/** The proved box. Refuses a region that is empty, flat or unbounded. */
export function boxOf(region: ConstraintsSpec): { box: [number, number][]; proof: Proof } {
  const { dimension, bounds } = region;
  const everywhere = Array.from({ length: dimension }, (): Interval => [-SEARCH_LIMIT, SEARCH_LIMIT]);
  const proof = proveBox(inequalitiesOf(region), bounds ?? everywhere, bounds ? {} : { escape: EDGE });
  refuseBadBox(proof, bounds !== undefined);
  // Adding 0 turns −0 into the 0 that JSON would make of it.
  return { box: proof.outer.map(([low, high]) => [low + 0, high + 0]), proof };
}

export function surveyConstraints(spec: CloudSpec<ConstraintsSpec>): Survey<ConstraintsFindings> {
  const { dimension } = spec.region;
  const inequalities = inequalitiesOf(spec.region);
  const { box, proof } = boxOf(spec.region);
  const judge = createJudge(inequalities, dimension);
  const rate = estimateRate(judge, box, streamFor(spec.seed, 'trial'));
  refuseHopelessRate(rate, proof.inner.some(isEmpty));
  const { tries, hits, logRate } = rate;
  const boxIsMinimal = isMinimal(proof);
  return {
    columns: columnNames(dimension),
    description: {
      boundingBox: box,
      boxIsMinimal,
      ...(hits >= FEW_HITS && { expectedAcceptanceRate: hits / tries }),
    },
    warnings: boxIsMinimal ? [] : [LOOSE_BOX],
    findings: { box, tries, hits },
    rejection: { logRate, advice: `draw fewer points, or ${DIRECT_KINDS}` },
    ...(spec.density !== undefined && { count: poissonCount(spec.density, spec.seed, judge, box, logRate) }),
  };
}

const LOOSE_BOX: Warning = {
  code: 'box-not-minimal',
  message:
    'The bounding box holds the whole region, but is perhaps not minimal: the search ended at its fixed number of boxes. The points are still exactly uniform; a larger box only takes more tries.',
};

function refusal(message: string): SigmabenchError {
  return inputError(message, 'region.constraints');
}

function refuseBadBox({ outer, inner }: Proof, hasBounds: boolean): void {
  const limit = SEARCH_LIMIT.toExponential().replace('+', '');
  if (outer.some(isEmpty)) {
    throw refusal(
      hasBounds
        ? 'the region is empty: no point within the "bounds" satisfies them all; check their directions and the bounds'
        : `the region is empty: no point within ±${limit} satisfies them all; check their directions, or give "bounds" for a region further out`,
    );
  }
  const escaping = hasBounds ? -1 : inner.findIndex((range) => magnitude(range) >= EDGE);
  if (escaping >= 0) {
    const sign = inner[escaping][1] >= EDGE ? '' : '-';
    throw refusal(
      `the region is unbounded: x${escaping + 1} reaches ${sign}${limit}; add a constraint that limits it, or give "bounds"`,
    );
  }
  const flat = outer.findIndex(
    (range) => width(range) < LEAST_UNITS * Number.EPSILON * magnitude(range) + LEAST_WIDTH,
  );
  if (flat >= 0) {
    const at = magnitude(outer[flat]) < LEAST_WIDTH ? 0 : outer[flat][0];
    throw refusal(
      `the region is empty or has no volume: x${flat + 1} can only be ${formatNumber(at, 10)}, as far as double precision can tell; widen the region, or leave that coordinate out`,
    );
  }
  const unproved = hasBounds ? -1 : outer.findIndex((range) => magnitude(range) >= EDGE);
  if (unproved >= 0) {
    const state = inner.some(isEmpty) ? 'empty or unbounded: no point of it was found, and' : 'unbounded:';
    throw refusal(
      `the region may be ${state} x${unproved + 1} could not be proved to stay within ±${limit}; give "bounds"`,
    );
  }
}

function refuseHopelessRate({ logRate, isCeiling }: Rate, mayBeEmpty: boolean): void {
  if (!isCeiling && logRate >= -Math.log(LIMITS.rejectionTries)) return;
  const rate = `${isCeiling ? 'less than' : 'about'} ${formatNumber(Math.exp(logRate), 1)}`;
  const outlook = isCeiling
    ? 'and found no point'
    : `so even one point is past the limit of ${formatCount(LIMITS.rejectionTries / 1e9)} billion tries`;
  throw refusal(
    `rejection has an acceptance rate of ${rate} here, ${outlook}: the region ${mayBeEmpty ? 'may be empty, ' : ''}has no volume or fills too little of its box; widen it, or ${DIRECT_KINDS}`,
  );
}

/** A Poisson number of candidates in the box leaves an exactly Poisson number in the region, whose volume is unknown. */
function poissonCount(density: number, seed: string, judge: Judge, box: Box, logRate: number): number {
  const logTries = Math.log(density) + logVolumeOf(box);
  const tooLarge = sizeProblem(Math.exp(logTries + logRate), box.length);
  if (tooLarge) throw inputError(tooLarge, 'density');
  if (logTries > Math.log(LIMITS.rejectionTries)) {
    throw inputError(
      `takes about ${formatNumber(Math.exp(logTries), 3)} tries at an acceptance rate of ${formatNumber(Math.exp(logRate), 2)}, past the limit of ${formatCount(LIMITS.rejectionTries / 1e9)} billion; lower it`,
      'density',
    );
  }
  const stream = streamFor(seed, 'count');
  return countHits(judge, box, stream, poisson(stream, Math.exp(logTries)));
}
