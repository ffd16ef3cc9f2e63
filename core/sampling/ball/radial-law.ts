import betainc from '@stdlib/math-base-special-betainc';
import gammainc from '@stdlib/math-base-special-gammainc';
import gammaln from '@stdlib/math-base-special-gammaln';
import { inputError } from '../../errors.ts';
import { exp } from '../../portable-math.ts';
import { logOfGamma } from '../../random/gamma.ts';
import type { Stream } from '../../random/stream.ts';
import type { BallSpec } from '../../spec/regions/ball.ts';
import type { RadialLawSpec } from '../../spec/regions/radial-law.ts';
import { LARGEST_LENGTH } from '../../spec/regions/shared.ts';
import { normalCdf } from '../../stats/distributions.ts';
import { countUpTo } from '../../stats/goodness-of-fit.ts';

/** The law of a point's distance R from the centre. */
export interface RadialLaw {
  draw(stream: Stream): number;
  cdf(distance: number): number;
  /** log E[R^order], for a whole order. */
  logMoment(order: number): number;
  least: number;
  /** Infinite for a law without a bound. */
  greatest: number;
}

export function radialLawOf(law: RadialLawSpec): RadialLaw {
  switch (law.kind) {
    case 'gamma':
      return rootOfGamma(law.shape, 1, law.scale);
    case 'exponential':
      return rootOfGamma(1, 1, law.scale);
    case 'chi':
      return rootOfGamma(law.degrees / 2, 2, Math.SQRT2 * law.scale);
    case 'rayleigh':
      return rootOfGamma(1, 2, Math.SQRT2 * law.scale);
    case 'weibull':
      return rootOfGamma(1, law.shape, law.scale);
    case 'lognormal':
      return lognormal(law.mu, law.sigma);
    case 'beta':
      return beta(law.alpha, law.beta);
    case 'uniform':
      return quantileTable([law.low, law.high]);
    case 'quantiles':
      return quantileTable(law.values);
  }
}

/** The ball's law, if it has one. Refuses one whose distances would overflow. */
export function boundedLawOf({ radialLaw, radius }: BallSpec): RadialLaw | undefined {
  const law = radialLaw && radialLawOf(radialLaw);
  if (!law || radius * reachOf(law) <= LARGEST_LENGTH) return law;
  throw inputError(
    `gives distances past the limit of ${LARGEST_LENGTH}; use a smaller scale or a lighter tail`,
    'region.radialLaw',
  );
}

/** A distance that is passed with a chance below 1e-18, by Markov's inequality at the best of some orders. */
export function reachOf({ greatest, logMoment }: RadialLaw): number {
  if (greatest < Infinity) return greatest;
  const orders = [1, 2, 4, 8, 16, 32, 64, 128];
  return Math.exp(Math.min(...orders.map((order) => (logMoment(order) + 18 * Math.LN10) / order)));
}

/** scale × G^(1/power), for a gamma variate G. */
function rootOfGamma(shape: number, power: number, scale: number): RadialLaw {
  return {
    draw: (stream) => scale * exp(logOfGamma(stream, shape) / power),
    cdf(distance) {
      // The function grows as G^shape near 0, where G itself would underflow.
      const log = power * (Math.log(distance) - Math.log(scale));
      const kept = Math.max(log, -100);
      return log > 100 ? 1 : gammainc(Math.exp(kept), shape) * Math.exp(shape * (log - kept));
    },
    logMoment: (order) => order * Math.log(scale) + gammaln(shape + order / power) - gammaln(shape),
    least: 0,
    greatest: Infinity,
  };
}

function lognormal(mu: number, sigma: number): RadialLaw {
  return {
    draw: (stream) => exp(mu + sigma * stream.normal()),
    cdf: (distance) => normalCdf((Math.log(distance) - mu) / sigma),
    logMoment: (order) => order * mu + (order * sigma) ** 2 / 2,
    least: 0,
    greatest: Infinity,
  };
}

function beta(a: number, b: number): RadialLaw {
  return {
    draw: (stream) => 1 / (1 + exp(logOfGamma(stream, b) - logOfGamma(stream, a))),
    cdf: (distance) => betainc(Math.min(1, distance), a, b),
    logMoment: (order) => gammaln(a + order) - gammaln(a) + gammaln(a + b) - gammaln(a + b + order),
    least: 0,
    greatest: 1,
  };
}

/** Uniform between neighbouring quantiles. Equal neighbours put their share on one distance. */
function quantileTable(values: number[]): RadialLaw {
  const steps = values.length - 1;
  const greatest = values[steps];
  return {
    draw(stream) {
      const position = stream.uniform() * steps;
      const step = Math.min(steps - 1, Math.floor(position));
      return values[step] + (position - step) * (values[step + 1] - values[step]);
    },
    cdf(distance) {
      const step = countUpTo(values, distance) - 1;
      if (step < 0 || step === steps) return step < 0 ? 0 : 1;
      return (step + (distance - values[step]) / (values[step + 1] - values[step])) / steps;
    },
    logMoment(order) {
      let sum = 0;
      for (let step = 0; step < steps; step++) {
        for (let power = 0; power <= order; power++) {
          sum += (values[step] / greatest) ** power * (values[step + 1] / greatest) ** (order - power);
        }
      }
      return order * Math.log(greatest) + Math.log(sum / steps / (order + 1));
    },
    least: values[0],
    greatest,
  };
}
