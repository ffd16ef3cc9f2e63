import { formatCount } from '../../format.ts';
import { streamFor, type Stream } from '../../random/stream.ts';
import type { ConstraintsSpec } from '../../spec/regions/constraints.ts';
import { noiseOf, slackOf } from '../polytope/interior.ts';
import type { Cut } from '../polytope/types.ts';
import type { PointLaw } from '../types.ts';
import { enclosureOf } from './enclosure.ts';
import { boxProposal, envelopeOf, envelopeProposal, type Proposal } from './envelope.ts';
import { BATCH, createJudge } from './evaluate.ts';
import { clamp, middle, width, type Box } from './interval.ts';
import { portably } from './library.ts';
import { paceOf, refuseUnwalkable } from './pace.ts';
import { refusal, WAYS_OUT } from './refusals.ts';
import { systemWithin } from './survey.ts';
import { groundOf, openWalker } from './walk.ts';

/** The trial ends at this many points, or else at this many operations, and then refuses the region. */
const TRIAL_HITS = 10;
const TRIAL_WORK = 3e8;
/** Points for the centre, as far as this many operations allow. */
const CENTRE_POINTS = 4096;
const LEAST_CENTRE_POINTS = 100;
const CENTRE_WORK = 5e8;

export function constraintsPoints(region: ConstraintsSpec): PointLaw {
  const enclosure = enclosureOf(region);
  const system = systemWithin({ region }, enclosure);
  const lawOf = (draw: PointLaw['draw'], cost: number): PointLaw => {
    const count = Math.floor(clamp(CENTRE_WORK / cost, [LEAST_CENTRE_POINTS, CENTRE_POINTS]));
    return { draw, center: () => centreOf(draw, enclosure.box, count, system.equations) };
  };
  if (region.method === 'hit-and-run') {
    refuseUnwalkable(enclosure);
    const walker = portably(() => openWalker(groundOf(enclosure), system));
    const { burnIn } = paceOf(walker, 0);
    // Each point has a chain of its own, so points are independent.
    return lawOf((stream) => (walker.restart(), walker.advance(stream, burnIn)), burnIn * walker.cost);
  }
  const judge = portably(() => createJudge(system.inequalities, system.dimension));
  const proposal =
    region.method === 'rejection'
      ? boxProposal(judge, enclosure.box)
      : envelopeProposal(judge, envelopeOf(enclosure));
  const tries = triesForOne(proposal);
  const batch = Math.min(BATCH, Math.ceil(tries / 2));
  return lawOf((stream) => {
    for (;;) {
      const hit = judgeBatch(proposal, stream, batch).findIndex((violation) => violation <= 0);
      if (hit >= 0) return proposal.points.map((column) => column[hit]);
    }
  }, tries * proposal.judge.cost);
}

function judgeBatch({ judge, box }: Proposal, stream: Stream, count: number): Float64Array {
  for (const [axis, column] of judge.coordinates.entries()) {
    for (let index = 0; index < count; index++)
      column[index] = box[axis][0] + width(box[axis]) * stream.uniform();
  }
  return judge.violations(count).subarray(0, count);
}

function triesForOne(proposal: Proposal): number {
  const stream = streamFor('trial');
  let [tries, hits] = [0, 0];
  while (hits < TRIAL_HITS) {
    if (tries * proposal.judge.cost > TRIAL_WORK) {
      throw refusal(
        `only ${hits} of ${formatCount(tries)} tries fell in the region, so it is empty or too thin to draw exactly; widen it, or ${WAYS_OUT}`,
      );
    }
    for (const violation of judgeBatch(proposal, stream, BATCH)) hits += Number(violation <= 0);
    tries += BATCH;
  }
  return tries / hits;
}

/** The centre of mass, from fixed points. Where they cannot tell it from the box's middle, as by symmetry, that is exact. */
function centreOf(draw: PointLaw['draw'], box: Box, count: number, equations: Cut[]): number[] {
  const stream = streamFor('centre');
  const points = Array.from({ length: count }, () => draw(stream));
  const meanOf = (value: (point: number[]) => number): number =>
    points.reduce((sum, point) => sum + value(point), 0) / points.length;
  const mean = box.map((_, axis) => meanOf((point) => point[axis]));
  const middles = box.map(middle);
  const isOnPlanes = equations.every(
    (plane) => Math.abs(slackOf(plane, middles)) <= 100 * noiseOf(plane, middles),
  );
  const isSymmetric = box.every((range, axis) => {
    const variance = meanOf((point) => (point[axis] - mean[axis]) * (point[axis] - mean[axis]));
    return Math.abs(mean[axis] - middle(range)) <= 4.5 * Math.sqrt(variance / points.length);
  });
  return isSymmetric && isOnPlanes ? middles : mean;
}
