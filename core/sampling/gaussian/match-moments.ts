import { SigmabenchError, type Warning } from '../../errors.ts';
import { sampleCloud } from '../sample-cloud.ts';
import type { MomentDiagnostics, Outlier } from '../types.ts';

export interface MatchedPoints {
  /** One for each given point, in the same order. */
  points: number[][];
  /** Below the target's when the given points span too few dimensions; a warning then says so. */
  rank: number;
  before: MomentDiagnostics;
  after: MomentDiagnostics;
  outliers: Outlier[];
  warnings: Warning[];
}

/** Moves points by one affine map so that their mean, and their covariance with the divisor n − 1, are as given. */
export function matchMoments(
  points: ArrayLike<number>[],
  mean: number[],
  covariance: number[][],
): MatchedPoints {
  try {
    const region = { kind: 'gaussian', mean, covariance, source: 'points' } as const;
    const { dimension, rank, before, after, outliers, warnings, ...cloud } = sampleCloud(
      { region },
      { source: points },
    );
    const rows = points.map((_, index) =>
      Array.from(cloud.points.subarray(index * dimension, (index + 1) * dimension)),
    );
    return { points: rows, rank: rank!, before: before!, after: after!, outliers: outliers!, warnings };
  } catch (error) {
    if (!(error instanceof SigmabenchError) || !error.path) throw error;
    throw new SigmabenchError(error.code, asArgument(error.message), asArgument(error.path));
  }
}

/** Names this function's argument in place of the cloud file's field. */
function asArgument(text: string): string {
  return text.replace(/^region\./, '').replace(/^source/, 'points');
}
