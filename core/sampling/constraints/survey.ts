import { inputError, type Warning } from '../../errors.ts';
import { formatCount, formatNumber } from '../../format.ts';
import { poisson } from '../../random/poisson.ts';
import { streamFor } from '../../random/stream.ts';
import { sizeProblem, type CloudSpec } from '../../spec/cloud.ts';
import { LIMITS } from '../../spec/limits.ts';
import type { ConstraintsSpec } from '../../spec/regions/constraints.ts';
import { columnNames } from '../columns.ts';
import type { Survey } from '../types.ts';
import { anchorOf, type Anchor } from './check.ts';
import type { Enclosure } from './enclosure.ts';
import { boxProposal, envelopeOf, envelopeProposal, type Envelope } from './envelope.ts';
import { createJudge } from './evaluate.ts';
import { isEmpty, logVolumeOf, type Box } from './interval.ts';
import { portably } from './library.ts';
import { APPROXIMATE, paceOf, refuseUnwalkable, type Pace } from './pace.ts';
import { inequalitiesOf } from './parse.ts';
import { isMinimal, proveBox, type Proof } from './prove-box.ts';
import { estimateRate, FEW_HITS, runTrial, type Trial } from './rate.ts';
import {
  EDGE,
  refusal,
  refuseFlat,
  refuseProved,
  refuseUnproved,
  searchBoxOf,
  WAYS_OUT,
} from './refusals.ts';
import { countHits } from './rejection.ts';
import { systemOf, without, type System } from './system.ts';
import { groundOf, openWalker, type Ground } from './walk.ts';

type Spec = CloudSpec<ConstraintsSpec>;
type Surveyed = Survey<ConstraintsFindings>;

/** With neither `envelope` nor `walk`, points are rejected from the box. */
export interface ConstraintsFindings {
  box: Box;
  /** Of the trial run, which the volume's estimate also uses. */
  tries: number;
  hits: number;
  envelope?: Envelope;
  walk?: Pace & { ground: Ground };
  /** Given with either of the two. */
  settled?: number[];
  /** For a convex region that is not drawn from its box. */
  anchor?: Anchor;
}

/** Operations, of about a minute or two. An envelope that needs more is refused, unless it keeps 1 try in 100. */
const PATIENCE = 1e11;
/** Short chains share the work among threads, and cost little more, since each starts near the middle. */
const CHAIN_POINTS = 1000;

const LOOSE_BOX: Warning = {
  code: 'box-not-minimal',
  message:
    'The bounding box holds the whole region, but is perhaps not minimal: the search ended at its fixed number of boxes. The points are still exactly uniform; a larger box only takes more tries.',
};

/** Refuses a region that intervals show to be empty, flat or unbounded. */
export function proveRegion(region: ConstraintsSpec): Proof {
  const proof = proveBox(inequalitiesOf(region), searchBoxOf(region), region.bounds ? {} : { escape: EDGE });
  refuseProved(region, proof);
  refuseFlat(proof.outer);
  return proof;
}

export function tryBox({ region, seed }: Spec, proof: Proof): Trial & { proof: Proof } {
  refuseUnproved(region, proof);
  // Adding 0 turns −0 into the 0 that JSON would make of it.
  const box: Box = proof.outer.map(([low, high]) => [low + 0, high + 0]);
  const judge = createJudge(inequalitiesOf(region), region.dimension);
  return { ...runTrial(boxProposal(judge, box), streamFor(seed, 'trial')), proof };
}

export function surveyBox(spec: Spec, trial: Trial & { proof: Proof }): Surveyed {
  const { tries, hits, proof } = trial;
  const { box } = trial.proposal;
  const boxIsMinimal = isMinimal(proof);
  const advice = spec.region.method ? `try the method "envelope"; ${WAYS_OUT}` : WAYS_OUT;
  return {
    columns: columnNames(box.length),
    description: {
      method: 'rejection',
      boundingBox: box as [number, number][],
      boxIsMinimal,
      ...(hits >= FEW_HITS && { expectedAcceptanceRate: hits / tries }),
    },
    warnings: boxIsMinimal ? [] : [LOOSE_BOX],
    findings: { box, tries, hits },
    ...outlookOf(spec, trial, { logVolume: logVolumeOf(box), mayBeEmpty: proof.inner.some(isEmpty), advice }),
  };
}

/** `isPatient` is for a region that its box could draw too, which must not be refused for taking long. */
export function surveyEnvelope(spec: Spec, enclosure: Enclosure, isPatient = false): Surveyed {
  const envelope = envelopeOf(enclosure);
  const system = systemWithin(spec, enclosure);
  const judge = portably(() => createJudge(system.inequalities, system.dimension));
  const trial = runTrial(envelopeProposal(judge, envelope), streamFor(spec.seed, 'trial'), 2 ** 16);
  const { rejection, count } = outlookOf(spec, trial, {
    logVolume: envelope.logVolume,
    mayBeEmpty: !enclosure.holdsCenter,
    advice: WAYS_OUT,
  });
  const mostTries = Math.min(LIMITS.rejectionTries, Math.round(PATIENCE / trial.proposal.judge.cost));
  const isSlow = !isPatient && rejection.logRate < Math.log(0.01);
  const survey = enclosedSurvey('envelope', enclosure, system);
  return {
    ...survey,
    findings: { ...survey.findings, envelope, tries: trial.tries, hits: trial.hits },
    rejection: { ...rejection, ...(isSlow && { mostTries }) },
    ...(count !== undefined && { count }),
  };
}

export function surveyWalk(spec: Spec, enclosure: Enclosure): Surveyed {
  refuseUnwalkable(enclosure);
  const system = systemWithin(spec, enclosure);
  const ground = groundOf(enclosure);
  const pace = paceOf(
    portably(() => openWalker(ground, system)),
    spec.count ?? 0,
  );
  const survey = enclosedSurvey('hit-and-run', enclosure, system);
  return {
    ...survey,
    warnings: [APPROXIMATE],
    findings: { ...survey.findings, walk: { ground, ...pace } },
    mostBlockSize: CHAIN_POINTS,
  };
}

export function systemWithin({ region }: Pick<Spec, 'region'>, { settled }: Enclosure): System {
  return without(
    portably(() => systemOf(region)),
    settled,
  );
}

function enclosedSurvey(method: 'envelope' | 'hit-and-run', enclosure: Enclosure, system: System): Surveyed {
  const { hull, box, boxIsMinimal, settled, isConvex, holdsCenter } = enclosure;
  const dimension = hull.parts.reduce((sum, { basis }) => sum + basis.length, 0);
  return {
    columns: columnNames(box.length),
    description: {
      method,
      boundingBox: box,
      boxIsMinimal,
      ...(dimension < box.length && { ownDimension: dimension }),
    },
    warnings: [],
    findings: {
      box,
      tries: 0,
      hits: 0,
      settled,
      ...(isConvex && holdsCenter && { anchor: anchorOf(hull.center, dimension, system, box) }),
    },
  };
}

/** The rate of a rejection, and its count where a density sets it. Refuses a rate at which no point would come. */
function outlookOf(
  { density, seed, region }: Spec,
  trial: Trial,
  { logVolume, mayBeEmpty, advice }: { logVolume: number; mayBeEmpty: boolean; advice: string },
): { rejection: { logRate: number; advice: string }; count?: number } {
  const { logRate, isCeiling } = estimateRate(trial);
  const limit = `the limit of ${formatCount(LIMITS.rejectionTries / 1e9)} billion`;
  if (isCeiling || logRate < -Math.log(LIMITS.rejectionTries)) {
    const rate = `${isCeiling ? 'less than' : 'about'} ${formatNumber(Math.exp(logRate), 1)}`;
    const outlook = isCeiling ? 'and found no point' : `so even one point is past ${limit} tries`;
    throw refusal(
      `rejection has an acceptance rate of ${rate} here, ${outlook}: the region ${mayBeEmpty ? 'may be empty, ' : ''}has no volume or is too thin; widen it, or ${advice}`,
    );
  }
  const rejection = { logRate, advice: `draw fewer points, or ${advice}` };
  if (density === undefined) return { rejection };
  // A Poisson number of candidates leaves an exactly Poisson number in the region, whose volume is unknown.
  const logTries = Math.log(density) + logVolume;
  const tooLarge = sizeProblem(Math.exp(logTries + logRate), region.dimension);
  if (tooLarge) throw inputError(tooLarge, 'density');
  if (logTries > Math.log(LIMITS.rejectionTries)) {
    throw inputError(
      `takes about ${formatNumber(Math.exp(logTries), 3)} tries at an acceptance rate of ${formatNumber(Math.exp(logRate), 2)}, past ${limit}; lower it`,
      'density',
    );
  }
  const stream = streamFor(seed, 'count');
  return { rejection, count: countHits(trial.proposal, stream, poisson(stream, Math.exp(logTries))) };
}
