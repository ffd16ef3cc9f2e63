import type { GaussianSpec } from '../../spec/regions/gaussian.ts';
import { pointMapper } from '../affine-map.ts';
import type { Counts } from '../checks/inspection.ts';
import { covarianceOf } from '../moments.ts';
import type { Region } from '../types.ts';
import { diagnose, reviseGaussian, surveyGaussian, type GaussianFindings } from './correction.ts';
import { judgeExactness } from './exactness.ts';
import { normalDraws } from './normal-draws.ts';
import { mergeStrays, reportStrays, strayFinder, type Strays } from './outliers.ts';

interface GaussianCounts {
  /** Absent for the user's own points, which need not be Gaussian. */
  draws?: Counts;
  strays: Strays;
}

export const gaussianRegion: Region<GaussianSpec, GaussianFindings, GaussianCounts> = {
  survey: surveyGaussian,
  revise: reviseGaussian,
  open(plan) {
    const draws = normalDraws.open(plan);
    const map = plan.findings.map && pointMapper(plan.findings.map);
    const findStrays = strayFinder(plan);
    return {
      draw: draws.draw,
      correct: map && ((points) => map(points, points)),
      inspect: (_, first, raw) => ({
        draws: plan.fromSource ? undefined : draws.inspect(raw, first, raw),
        strays: findStrays(raw, first),
      }),
    };
  },
  merge: (earlier, later) => ({
    draws: earlier.draws && normalDraws.merge(earlier.draws, later.draws!),
    strays: mergeStrays(earlier.strays, later.strays),
  }),
  conclude(plan, tally) {
    const { draws, strays } = tally.counts;
    const drawn = draws ? normalDraws.conclude(plan, { ...tally, counts: draws }) : { evidence: [] };
    // A Gaussian fills all of space, so there is no containment to check.
    const evidence = drawn.evidence.filter(({ name }) => name !== 'containment');
    const { raw, rank } = plan.findings;
    if (!raw) return { ...drawn, evidence };
    const mean = Array.from(tally.moments.mean);
    // One point has no spread.
    const covariance = covarianceOf({ ...tally.moments, count: Math.max(2, plan.count) });
    const exactness = judgeExactness(plan, mean, covariance);
    const { outliers, warnings } = reportStrays(plan, strays);
    return {
      ...drawn,
      evidence: [...evidence.filter(({ name }) => name !== 'moments'), exactness.evidence],
      warnings: [...exactness.warnings, ...warnings],
      before: raw.diagnostics,
      after: diagnose(mean, covariance, plan.spec.region.mean),
      rank,
      outliers,
    };
  },
};
