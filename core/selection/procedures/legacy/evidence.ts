/**
 * The evidence against "the rival beats the leader by the tolerance": a likelihood ratio, averaged over
 * how far ahead the leader may truly be. For normal scores of known spread it is a martingale, so the chance
 * that it ever reaches 1/α is at most α (Ville), however often one looks.
 */

interface Prior {
  leads: number[];
  weights: number[];
}

/** Leads in tolerances. 2 is the hardest case: the leader is itself ahead by just the tolerance. */
const ANCHORED: Prior = { leads: [1.2, 2.4, 3.5, 7, 14], weights: [0.04, 0.45, 0.33, 0.1, 0.08] };
/** Leads in standard deviations of one score, which need no tolerance. */
const FREE: Prior = {
  leads: [0.002, 0.005, 0.012, 0.025, 0.05, 0.1, 0.2, 0.4, 0.8, 1.6, 3.2, 6.4],
  weights: [0.02, 0.04, 0.07, 0.1, 0.13, 0.15, 0.15, 0.13, 0.1, 0.06, 0.03, 0.02],
};
const ANCHORED_SHARE = 0.96;
/** A tolerance below this many standard deviations says nothing about the gaps to expect. */
const NEGLIGIBLE_TOLERANCE = 0.0005;
/**
 * Ville's bound is reached only by looking after every run from the first. Looking by batches overshoots the
 * threshold, and with a wide tolerance the wait for rare failures also rules out the early looks. The evidence is
 * `slope` × ratio + `lift`, which takes most of that back; but a ratio of a few, which often comes by luck, gives
 * at most 1 + `onset` × (ratio − 1)^1.5. Each pair is for a narrow and a wide tolerance, measured on the hardest case.
 */
const OVERSHOOT = { slope: [1.13, 1.4], lift: [0, 0.75], onset: [0.65, 0.9] };
/** In standard deviations of one score. */
const WIDE_TOLERANCE = 0.04;

/**
 * The reciprocal of the likelihood ratio. All three arguments are in standard errors of the comparison:
 * the leader's lead with the tolerance added, the tolerance, and one score's standard deviation.
 */
export function oddsAgainst(lead: number, tolerance: number, spread: number): number {
  const share = (ANCHORED_SHARE * tolerance) / (tolerance + NEGLIGIBLE_TOLERANCE * spread);
  const ratio = share * mixture(ANCHORED, lead, tolerance) + (1 - share) * mixture(FREE, lead, spread);
  if (ratio <= 1) return 1 / ratio;
  const width = Math.min(1, (tolerance / (WIDE_TOLERANCE * spread)) ** 3);
  const evidence = between(OVERSHOOT.slope, width) * ratio + between(OVERSHOOT.lift, width);
  return 1 / Math.min(evidence, 1 + between(OVERSHOOT.onset, width) * (ratio - 1) * Math.sqrt(ratio - 1));
}

function between(ends: readonly number[], share: number): number {
  return ends[0] + (ends[1] - ends[0]) * share;
}

function mixture({ leads, weights }: Prior, lead: number, unit: number): number {
  let sum = 0;
  for (let index = 0; index < leads.length; index++) {
    const supposed = leads[index] * unit;
    const exponent = supposed * (lead - supposed / 2);
    if (exponent < -20) break;
    sum += weights[index] * Math.exp(Math.min(exponent, 600));
  }
  return sum;
}
