import { normalCdf } from '../../../stats/distributions.ts';
import type { Lead, NoiseShares } from '../../metrics/metric.ts';

/** Something that must be shown: that a lead is not short of 0 by its tolerance δ. See docs/procedures.md. */
export interface Claim {
  /** The designs whose runs bear on it, in the order of `noise`. */
  designs: readonly [number, number];
  noise: NoiseShares;
  /** The deviates against a lead of −δ, and of +δ. */
  z: number;
  zFar: number;
  /** 2δ in standard errors; 0 where the tolerance says nothing about the leads to expect. */
  width: number;
  runs: number;
  degrees: number;
  /** The two designs' scores have never differed. */
  isTied: boolean;
}

/** The prior on the true lead: about the hardest case's 2δ, several times that, or any size. */
const PRIOR = { hardest: 0.8, near: 0.1, any: 0.1 };
/** The mean and deviation of `hardest`, and the scale of `near`, in units of 2δ. */
const HARDEST = { mean: 1.25, deviation: 0.25 };
const NEAR_SCALE = 4;
/** Looking only after batches overshoots any threshold, by about exp(0.583 z √growth) (Siegmund). This takes it back. */
const OVERSHOOT = 1.2;
/** A tolerance below this share of one run's deviation is as good as none. */
const NEGLIGIBLE = 0.001;
/** With no tolerance, half of the prior is on leads of about this share of one run's deviation. */
const SMALL_LEAD = 0.1;

/** `centre` is where the lead would be 0: the bound of a constraint. */
export function claimOf(designs: Claim['designs'], lead: Lead, tolerance: number, centre = 0): Claim {
  const { error, runs, degrees } = lead;
  const width = error === null ? 0 : Math.min(1e6, (2 * tolerance) / error);
  const isAnchored = width > 2 * NEGLIGIBLE * Math.sqrt(runs);
  const z = lead.deviate(centre - tolerance);
  const { noise } = lead;
  return {
    designs,
    noise,
    z,
    zFar: isAnchored ? lead.deviate(centre + tolerance) : z,
    width: isAnchored ? width : 0,
    runs,
    degrees,
    isTied: false,
  };
}

/**
 * The evidence for a claim: a likelihood ratio, averaged over how large the lead may truly be. If the claim is false,
 * the chance that it ever reaches 1/α is at most α (Ville), however often one looks. `growth` multiplies the runs.
 */
export function evidenceOf({ z, zFar, width, runs, degrees }: Claim, growth = 1): number {
  if (!(z > 0)) return 0;
  const [square, n, m] = [growth * z * z, growth * runs, growth * (degrees + 1)];
  const credit = degrees < Infinity ? OVERSHOOT : 1;
  const any = mixture(square, n, m);
  if (width === 0) return (credit * (any + mixture(square, n * SMALL_LEAD ** 2, m))) / 2;
  const span = Math.sqrt(growth) * (z - zFar);
  const spread = 1 + (HARDEST.deviation * span) ** 2;
  const fit = square - (Math.sqrt(square) - HARDEST.mean * span) ** 2 / spread;
  // Scores that have not varied yet must not count as certainty.
  const hardest = Math.exp((Math.min(fit, m * Math.log1p(n), 1000) * (1 - 1 / m)) / 2) / Math.sqrt(spread);
  const near = mixture(square, Math.min(n, growth * (NEAR_SCALE * width) ** 2), m);
  return credit * (PRIOR.hardest * hardest + PRIOR.near * near + PRIOR.any * any);
}

/** The likelihood ratio under a half-normal prior on the lead, whose variance is `scale` squared standard errors. */
function mixture(square: number, scale: number, m: number): number {
  const w2 =
    m === Infinity
      ? (square * scale) / (1 + scale)
      : -m * Math.log1p((Math.expm1(-square / m) * scale) / (1 + scale));
  return (2 * normalCdf(Math.sqrt(w2)) * Math.exp(Math.min(500, w2 / 2))) / Math.sqrt(1 + scale);
}
