import type { ConstraintsSpec } from '../../spec/regions/constraints.ts';
import { shareInterval } from '../../stats/distributions.ts';
import type { CloudPlan, Region, RegionMeasurements, Sampler } from '../types.ts';
import { addMultiple } from '../vectors.ts';
import { judgeCounts, shellInspector, type ConstraintsCounts } from './check.ts';
import { surveyConstraints } from './choose.ts';
import { countMisplaced } from './containment.ts';
import { boxProposal, envelopeProposal } from './envelope.ts';
import { createJudge } from './evaluate.ts';
import { logVolumeOf } from './interval.ts';
import { portably } from './library.ts';
import { inequalitiesOf } from './parse.ts';
import { drawByRejection } from './rejection.ts';
import type { ConstraintsFindings } from './survey.ts';
import { systemOf, without } from './system.ts';
import { openWalker } from './walk.ts';

type Plan = CloudPlan<ConstraintsSpec, ConstraintsFindings>;

export const constraintsRegion: Region<ConstraintsSpec, ConstraintsFindings, ConstraintsCounts> = {
  survey: surveyConstraints,
  open: (plan) => (plan.findings.settled ? portably(() => openEnclosed(plan)) : openBox(plan)),
  merge: (earlier, later) => ({
    misplaced: earlier.misplaced + later.misplaced,
    shells: earlier.shells && addMultiple(earlier.shells, later.shells!, 1),
    dependence: earlier.dependence && addMultiple(earlier.dependence, later.dependence!, 1),
  }),
  conclude: ({ count, findings }, { tries, counts }) => ({
    ...(count === 0 ? { evidence: [] } : judgeCounts(counts, findings.anchor)),
    ...(!findings.walk && measureVolume(findings, findings.hits + count, findings.tries + tries)),
  }),
};

/** Theory gives no check but containment for a region of any shape. */
function openBox({ spec: { region }, findings: { box } }: Plan): Sampler<ConstraintsCounts> {
  const judge = createJudge(inequalitiesOf(region), region.dimension);
  return {
    draw: (stream, points) => drawByRejection(boxProposal(judge, box), stream, points),
    inspect: (points) => ({ misplaced: countMisplaced(judge, region.bounds ?? box, points) }),
  };
}

function openEnclosed({ spec: { region }, findings }: Plan): Sampler<ConstraintsCounts> {
  const { box, envelope, walk, anchor, settled = [] } = findings;
  const system = without(systemOf(region), settled);
  const judge = createJudge(system.inequalities, region.dimension);
  const inspectShells = anchor && shellInspector(system, anchor, walk !== undefined);
  const inspect = (points: Float64Array): ConstraintsCounts => ({
    misplaced: countMisplaced(judge, box, points, system.equations),
    ...inspectShells?.(points),
  });
  if (!walk) {
    const proposal = envelopeProposal(judge, envelope!);
    return { inspect, draw: (stream, points) => drawByRejection(proposal, stream, points) };
  }
  const walker = openWalker(walk.ground, system);
  return {
    inspect,
    // Each block is a chain of its own.
    draw(stream, points) {
      walker.restart();
      for (let at = 0; at < points.length; at += region.dimension)
        points.set(walker.advance(stream, at === 0 ? walk.burnIn : walk.spacing), at);
    },
  };
}

function measureVolume(
  { box, envelope }: ConstraintsFindings,
  hits: number,
  tries: number,
): RegionMeasurements {
  if (hits === 0) return {};
  const logOf = (share: number): number => (envelope?.logVolume ?? logVolumeOf(box)) + Math.log(share);
  const [volume, low, high] = [hits / tries, ...shareInterval(hits, tries)].map((share) =>
    Math.exp(logOf(share)),
  );
  const isSolid = envelope?.parts.flatMap(({ edges }) => edges).length === box.length;
  const efficiency = envelope ? Math.min(1, Math.exp(logOf(hits / tries) - logVolumeOf(box))) : hits / tries;
  return {
    ...((!envelope || isSolid) && { efficiency }),
    logVolume: logOf(hits / tries),
    ...(low > 0 && high < Infinity && { volume, volumeInterval: [low, high] }),
  };
}
