import { determinant, inverse, Matrix } from 'ml-matrix';
import type { TrackFile } from '../../core/spec/track.ts';
import { diagonal, type Sensor } from '../../core/spec/tracker-fields.ts';
import { chiSquareQuantile } from '../../core/stats/distributions.ts';
import type { TrackResult } from '../../core/tracking/track-file.ts';

// The textbook filter, with 4×4 matrices and every joint event spelt out: the twin of the tuned one.

interface PlainTrack {
  mean: Matrix;
  covariance: Matrix;
}

export function runPlainFilter(file: TrackFile): Pick<TrackResult, 'tracks' | 'beta'> {
  const { dt, q } = file;
  const bothAxes = (...rows: number[][]): Matrix => Matrix.eye(2).kroneckerProduct(new Matrix(rows));
  const F = bothAxes([1, dt], [0, 1]);
  const Q = (
    file.noiseModel === 'discrete'
      ? bothAxes([dt ** 4 / 4, dt ** 3 / 2], [dt ** 3 / 2, dt ** 2])
      : bothAxes([dt ** 3 / 3, dt ** 2 / 2], [dt ** 2 / 2, dt])
  ).mul(q);
  const threshold = chiSquareQuantile(file.gateProbability, 2);
  let tracks = file.tracks.map(({ mean, covariance }) => ({
    mean: Matrix.columnVector(mean),
    covariance: new Matrix(covariance),
  }));
  let beta: number[][] = [];
  for (const scan of file.scans) {
    tracks = tracks.map(({ mean, covariance }) => ({
      mean: F.mmul(mean),
      covariance: F.mmul(covariance).mmul(F.transpose()).add(Q),
    }));
    for (const [place, sensor] of file.sensors.entries()) {
      const points = scan[place];
      if (!points) continue;
      const gates = tracks.map((track) => gateOf(track, sensor, points, threshold));
      const miss = 1 - sensor.detectionProbability * file.gateProbability;
      const weights = gates.map((gate) => gate.weights);
      const groups = file.association === 'pda' ? weights.map((row) => [row]) : [weights];
      beta = groups.flatMap((rows) =>
        enumerateEvents(rows, miss, sensor.clutterDensity, file.association === 'gnn'),
      );
      tracks = tracks.map((track, index) => update(track, gates[index], beta[index]));
    }
  }
  return {
    tracks: tracks.map(({ mean, covariance }) => ({
      mean: mean.to1DArray(),
      covariance: covariance.to2DArray(),
    })),
    beta,
  };
}

interface PlainGate {
  S: Matrix;
  K: Matrix;
  innovations: number[][];
  /** N(z; ẑ, S)·P_D, or 0 outside the gate. */
  weights: number[];
}

function linearised(
  sensor: Sensor,
  x: number,
  y: number,
): { H: Matrix; R: number[][]; innovationOf(point: number[]): number[] } {
  const ofPlace = (rows: number[][]): Matrix => new Matrix(rows.map(([byX, byY]) => [byX, 0, byY, 0]));
  if (sensor.kind !== 'radar') {
    return {
      H: ofPlace(diagonal([1, 1])),
      R: sensor.noise,
      innovationOf: (point) => [point[0] - x, point[1] - y],
    };
  }
  const [dx, dy] = [x - sensor.position[0], y - sensor.position[1]];
  const [range, degrees] = [Math.hypot(dx, dy), 180 / Math.PI];
  return {
    H: ofPlace([
      [dx / range, dy / range],
      [(-dy * degrees) / range ** 2, (dx * degrees) / range ** 2],
    ]),
    R: diagonal([sensor.rangeSigma ** 2, sensor.bearingSigma ** 2]),
    innovationOf(point) {
      const turn = point[1] / degrees - Math.atan2(dy, dx);
      return [point[0] - range, Math.atan2(Math.sin(turn), Math.cos(turn)) * degrees];
    },
  };
}

function gateOf(
  { mean, covariance }: PlainTrack,
  sensor: Sensor,
  points: number[][],
  threshold: number,
): PlainGate {
  const { H, R, innovationOf } = linearised(sensor, mean.get(0, 0), mean.get(2, 0));
  const crossed = covariance.mmul(H.transpose());
  const S = H.mmul(crossed).add(R);
  const precision = inverse(S);
  const peak = sensor.detectionProbability / (2 * Math.PI * Math.sqrt(determinant(S)));
  const innovations = points.map(innovationOf);
  const weights = innovations.map(([x, y]) => {
    const square =
      precision.get(0, 0) * x * x + 2 * precision.get(0, 1) * x * y + precision.get(1, 1) * y * y;
    return square <= threshold ? peak * Math.exp(-square / 2) : 0;
  });
  return { S, K: crossed.mmul(precision), innovations, weights };
}

/** In logarithms, so that it stays right where products underflow. Without clutter only the fullest events count. */
function enumerateEvents(
  weights: number[][],
  miss: number,
  clutterDensity: number,
  heaviestOnly: boolean,
): number[][] {
  let events = [{ choices: [] as number[], explained: 0, logWeight: 0 }];
  const logMiss = clutterDensity > 0 ? Math.log(miss * clutterDensity) : 0;
  for (const row of weights) {
    events = events.flatMap(({ choices, explained, logWeight }) => [
      { choices: [...choices, 0], explained, logWeight: logWeight + logMiss },
      ...row.flatMap((weight, index) =>
        weight > 0 && !choices.includes(index + 1)
          ? {
              choices: [...choices, index + 1],
              explained: explained + 1,
              logWeight: logWeight + Math.log(weight),
            }
          : [],
      ),
    ]);
  }
  const most = events.reduce((soFar, { explained }) => Math.max(soFar, explained), 0);
  if (clutterDensity === 0) events = events.filter(({ explained }) => explained === most);
  const top = events.reduce((soFar, { logWeight }) => Math.max(soFar, logWeight), -Infinity);
  if (heaviestOnly) events = [events.find(({ logWeight }) => logWeight === top)!];
  const total = events.reduce((sum, { logWeight }) => sum + Math.exp(logWeight - top), 0);
  const beta = weights.map((row) => new Array<number>(row.length + 1).fill(0));
  for (const { choices, logWeight } of events) {
    choices.forEach((choice, track) => (beta[track][choice] += Math.exp(logWeight - top) / total));
  }
  return beta;
}

function update({ mean, covariance }: PlainTrack, gate: PlainGate, [missed, ...beta]: number[]): PlainTrack {
  const combined = Matrix.zeros(2, 1);
  const spread = Matrix.zeros(2, 2);
  for (const [index, share] of beta.entries()) {
    if (share === 0) continue;
    const innovation = Matrix.columnVector(gate.innovations[index]);
    combined.add(Matrix.mul(innovation, share));
    spread.add(innovation.mmul(innovation.transpose()).mul(share));
  }
  spread.sub(combined.mmul(combined.transpose())).sub(Matrix.mul(gate.S, 1 - missed));
  const updated = gate.K.mmul(spread).mmul(gate.K.transpose()).add(covariance);
  return { mean: gate.K.mmul(combined).add(mean), covariance: updated.add(updated.transpose()).div(2) };
}
