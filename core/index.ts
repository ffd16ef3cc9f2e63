// The library. Whatever is exported here must keep working in every later release.

export { SigmabenchError, type Warning } from './errors.ts';

export { initialRunsFor, pairwiseProbability, runsForGap } from './selection/planner.ts';
export {
  rankRecorded,
  type RankOptions,
  type RecordedDesign,
  type RecordedOutput,
} from './selection/recorded.ts';
export { createSelection } from './selection/selection.ts';
export { createStudy, type Study, type StudyInput, type StudyRun } from './selection/study.ts';
export type {
  ConstraintEstimate,
  Contention,
  OutputEstimate,
  Problem,
  RankedDesign,
  Ranking,
  RareEventWait,
  Request,
  Selection,
  TracePoint,
} from './selection/types.ts';
export type { Constraint, ConstraintInput, SelectionInput, SelectionSettings } from './spec/selection.ts';

export { summariseValues, type Run, type Simulator } from './simulation/run.ts';
export { foresee, reviewRanking } from './simulation/review.ts';
export { createSimulator } from './simulation/simulators.ts';
export { parseExperiment, problemOf, type ExperimentInput, type ExperimentSpec } from './spec/experiment.ts';
export { runTrackFile, type TrackResult } from './tracking/track-file.ts';

export { matchMoments, type MatchedPoints } from './sampling/gaussian/match-moments.ts';
export { sampleCloud, samplePoints, type Cloud, type SampleOptions } from './sampling/sample-cloud.ts';
export type { CloudResult } from './sampling/types.ts';
export { parseCloud, type CloudInput, type CloudSpec } from './spec/cloud.ts';

export { gamma } from './random/gamma.ts';
export { poisson } from './random/poisson.ts';
export { streamFor, type Stream } from './random/stream.ts';
