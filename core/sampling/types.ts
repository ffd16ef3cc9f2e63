import type { Warning } from '../errors.ts';
import type { Stream } from '../random/stream.ts';
import type { CloudSpec, RegionSpec } from '../spec/cloud.ts';
import type { ConstraintsMethod } from '../spec/regions/constraints.ts';
import type { CloudMoments } from './moments.ts';

// Points lie one after another in a Float64Array, each with one number per column.

/** What is known of a region before any point is drawn. */
export interface RegionDescription {
  /** For constraints, which may leave the choice open. */
  method?: ConstraintsMethod;
  /** Where equations lower it. The volume is measured in it. */
  ownDimension?: number;
  logVolume?: number;
  /** An ellipsoid's γ. */
  threshold?: number;
  boundingBox?: [number, number][];
  /** False when the box holds the whole region but may be larger than it has to be. */
  boxIsMinimal?: boolean;
  /** Of rejection from the box, or from the polydisc for a complex ball. */
  expectedAcceptanceRate?: number;
}

export interface Check {
  /** Such as `containment`, `nested-regions`, `direction` or `moments`. */
  name: string;
  /** Never too small: a correct cloud falls below any level with at most that chance. An exact check gives 1 or 0. */
  pValue: number;
  passed: boolean;
  /** What was found, in a sentence. */
  detail: string;
}

/** A check before its verdict, which depends on how many checks share the cloud's false-alarm rate. */
export type Evidence = Omit<Check, 'passed'>;

/** One of the nested regions: the share of the points that it should hold, and the share that it does. */
export interface NestedShare {
  expected: number;
  observed: number;
}

export interface MomentDiagnostics {
  mean: number[];
  /** The length of the difference between the mean and its target. */
  meanNorm: number;
  /** Of the covariance, largest first. */
  eigenvalues: number[];
}

export interface Outlier {
  /** Counted from 0. */
  index: number;
  /** Mahalanobis distance from the mean, before the correction. */
  distance: number;
  /** How far leaving the point out turns a principal axis, in degrees. */
  turn?: number;
}

/** What only some regions learn from their points. */
export interface RegionMeasurements {
  nestedCurve?: NestedShare[];
  /** The points behind the curve. On a boundary the check uses only some. */
  nestedCount?: number;
  /** Estimated from the acceptance rate, with its 95% interval. */
  volume?: number;
  volumeInterval?: [number, number];
  logVolume?: number;
  /** The region's share of its box. */
  efficiency?: number;
  before?: MomentDiagnostics;
  after?: MomentDiagnostics;
  /** The rank that the corrected covariance reaches. */
  rank?: number;
  outliers?: Outlier[];
}

/** Plain JSON. What does not apply is left out: an empty cloud has no mean, and one point no covariance. */
export interface CloudResult extends RegionDescription, RegionMeasurements {
  name: string;
  seed: string;
  count: number;
  /** Numbers in a point: a complex coordinate counts twice. */
  dimension: number;
  columns: string[];
  /** The mean of the Poisson count, for a density. */
  expectedCount?: number;
  /** Points kept over candidates tried, for methods that reject. */
  acceptanceRate?: number;
  mean?: number[];
  /** With the divisor n − 1. */
  covariance?: number[][];
  /** Of the covariance, largest first. */
  eigenvalues?: number[];
  checks: Check[];
  warnings: Warning[];
  /** A hash of every number, in order. */
  fingerprint: string;
}

/** The size of the user's own table of points. */
export interface SourceShape {
  count: number;
  dimension: number;
}

/** What a region works out once. It must survive JSON: no typed arrays, NaN or infinities. */
export interface Survey<Findings = unknown> {
  columns: string[];
  description: RegionDescription;
  warnings: Warning[];
  /** Whatever is costly to find again, such as a proved box or a factor. */
  findings: Findings;
  /** For a method that rejects: the log of the share of candidates that it keeps, and the way out when that is hopeless. */
  rejection?: { logRate: number; advice: string; mostTries?: number };
  /** For a method whose points are costly. */
  mostBlockSize?: number;
  /** Set by a region that turns a density into a count itself. Otherwise the count follows from `logVolume`. */
  count?: number;
  /** The moments of all blocks must be measured and given to `revise` before any block is final. */
  needsMoments?: boolean;
}

/** All that a thread needs to draw any block. Plain JSON, stored with the cloud so that it can be drawn again. */
export interface CloudPlan<Spec = RegionSpec, Findings = unknown> extends Survey<Findings> {
  spec: CloudSpec<Spec>;
  count: number;
  expectedCount?: number;
  /** Points in each block but the last. */
  blockSize: number;
  blocks: number;
  /** Whether the blocks come from the user's own points. */
  fromSource: boolean;
}

/** A region at work in one thread. What it returns depends on its arguments alone, never on earlier calls. */
export interface Sampler<Counts> {
  /** Fills `points`. A method that rejects returns how many candidates it tried. */
  draw(stream: Stream, points: Float64Array): number | void;
  /** Changes drawn or given points in place. */
  correct?(points: Float64Array): void;
  /** What the checks need from one block. `first` is its first point's index; `raw` is the block before `correct`. */
  inspect(points: Float64Array, first: number, raw: Float64Array): Counts;
}

/** A region's points one at a time, in plain arithmetic. */
export interface PointLaw {
  center(): number[];
  draw(stream: Stream): number[];
}

/** What is kept of one block or of several. It survives a structured clone, and does not grow with the count. */
export interface Tally<Counts = unknown> {
  moments: CloudMoments;
  /** Candidates tried; 0 for a method that does not reject. */
  tries: number;
  hash: Int32Array;
  counts: Counts;
}

export interface Conclusion extends RegionMeasurements {
  evidence: Evidence[];
  warnings?: Warning[];
}

/** One kind of region. `Counts` is its own part of a tally. */
export interface Region<Spec, Findings, Counts> {
  /** Throws an input error for a region that cannot be drawn. */
  survey(spec: CloudSpec<Spec>, source?: SourceShape): Survey<Findings>;
  /** Takes the moments of the blocks as `plan` draws and corrects them. It may ask for them again, to refine. */
  revise?(plan: CloudPlan<Spec, Findings>, moments: CloudMoments): Survey<Findings>;
  open(plan: CloudPlan<Spec, Findings>): Sampler<Counts>;
  /** May change and return `earlier`. */
  merge(earlier: Counts, later: Counts): Counts;
  /** An empty cloud has one block of no points, so there is always a tally. */
  conclude(plan: CloudPlan<Spec, Findings>, tally: Tally<Counts>): Conclusion;
}
