import gammaln from '@stdlib/math-base-special-gammaln';

const logGammas: number[] = [];

function logGammaOfHalf(degrees: number): number {
  return (logGammas[degrees] ??= gammaln(degrees / 2));
}

/** `fCdf` for whole degrees, several times as quick. It is good to about 1e-10, and its last bits differ between engines. */
export function quickFCdf(x: number, numeratorDegrees: number, denominatorDegrees: number): number {
  const [a, b] = [numeratorDegrees / 2, denominatorDegrees / 2];
  const share = 1 / (1 + b / (a * x));
  const logBeta =
    logGammaOfHalf(numeratorDegrees) +
    logGammaOfHalf(denominatorDegrees) -
    logGammaOfHalf(numeratorDegrees + denominatorDegrees);
  const front = Math.exp(a * Math.log(share) + b * Math.log1p(-share) - logBeta);
  return share * (a + b + 2) < a + 1
    ? front / a / fraction(share, a, b)
    : 1 - front / b / fraction(1 - share, b, a);
}

/** The continued fraction of the incomplete beta function (DLMF 8.17.22), by its convergents. NaN if they do not settle. */
function fraction(x: number, a: number, b: number): number {
  let [value, before, below] = [1, 1, 0];
  for (let m = 0; m < 1000; m++) {
    const odd = (-(a + m) * (a + b + m) * x) / ((a + 2 * m) * (a + 2 * m + 1));
    const even = ((m + 1) * (b - m - 1) * x) / ((a + 2 * m + 1) * (a + 2 * m + 2));
    const top = value + odd * before;
    const bottom = 1 + odd * below;
    const scale = 1 / (bottom + even);
    const next = (top + even * value) * scale;
    if (Math.abs(next - value) <= 1e-14 * Math.abs(next)) return next;
    value = next;
    before = top * scale;
    below = bottom * scale;
  }
  return NaN;
}
