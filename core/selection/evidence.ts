/**
 * The evidence against "the rival beats the leader by the tolerance": a likelihood ratio, averaged over
 * how far ahead the leader may truly be. For normal scores of known spread it is a martingale, so the chance
 * that it ever reaches 1/α is at most α (Ville), however often one looks.
 */
export const T = {
  a: [1.6, 2.8, 5],
  aw: [0.3, 0.45, 0.25],
  share: 0.85,
  cap: 40,
  pool: 3,
  imag: 1,
  bound: 0.5,
  start: 10,
  floor: 40,
  growth: 0.06,
  margin: 1.5,
  df: 20,
  scale: 1,
};

/** Leads in standard deviations of one score, with their weights. These need no tolerance. */
const FREE_LEADS = [0.002, 0.005, 0.012, 0.025, 0.05, 0.1, 0.2, 0.4, 0.8, 1.6, 3.2, 6.4];
const FREE_WEIGHTS = [0.02, 0.04, 0.07, 0.1, 0.13, 0.15, 0.15, 0.13, 0.1, 0.06, 0.03, 0.02];
/** A tolerance below this many standard deviations says nothing about the gaps to expect. */
const NEGLIGIBLE_TOLERANCE = 0.001;

/**
 * The reciprocal of the likelihood ratio. All three arguments are in standard errors of the comparison:
 * the leader's lead with the tolerance added, the tolerance, and one score's standard deviation.
 */
export function oddsAgainst(lead: number, tolerance: number, spread: number): number {
  const anchored = (T.share * tolerance) / (tolerance + NEGLIGIBLE_TOLERANCE * spread);
  const ratio =
    anchored * mixture(lead, tolerance, T.a, T.aw) +
    (1 - anchored) * mixture(lead, spread, FREE_LEADS, FREE_WEIGHTS);
  return 1 / Math.max(1e-12, ratio * T.scale);
}

function mixture(lead: number, unit: number, leads: number[], weights: number[]): number {
  let sum = 0;
  for (let index = 0; index < leads.length; index++) {
    const supposed = leads[index] * unit;
    const exponent = supposed * (lead - supposed / 2);
    if (exponent < -30) break;
    sum += weights[index] * Math.exp(Math.min(exponent, 600));
  }
  return sum;
}
