import { atan2, sin } from '../../portable-math.ts';
import { diagonal, type Radar } from '../../spec/tracker-fields.ts';
import type { Symmetric } from '../symmetric.ts';
import type { Curved, Geometry } from './geometry.ts';

const RADIANS = Math.PI / 180;
/** How many standard deviations from the radar an estimate must lie to have a bearing. */
const BLIND_DEVIATIONS = 3;

type Settings = Pick<Radar, 'position' | 'rangeSigma' | 'bearingSigma' | 'maxRange'>;

/** Its labels leave out its position, so that the places tried for a radar share its luck. */
export function radarGeometry(radar: Settings): Geometry {
  const { rangeSigma, bearingSigma } = radar;
  return {
    noise: diagonal([rangeSigma * rangeSigma, bearingSigma * bearingSigma]),
    labels: ['radar', rangeSigma, bearingSigma],
    curved: new RangeAndBearing(radar),
  };
}

/** The bearing is in degrees, anticlockwise from the x axis. */
class RangeAndBearing implements Curved {
  readonly least: number = 0;
  readonly most: number;
  readonly period: number = 360;
  private readonly x: number;
  private readonly y: number;
  private readonly rangeVariance: number;

  constructor({ position: [x, y], rangeSigma, maxRange = Infinity }: Settings) {
    this.x = x;
    this.y = y;
    this.most = maxRange;
    this.rangeVariance = rangeSigma * rangeSigma;
  }

  measure(x: number, y: number, point: Float64Array): void {
    const dx = x - this.x;
    const dy = y - this.y;
    point[0] = Math.sqrt(dx * dx + dy * dy);
    point[1] = atan2(dy, dx) / RADIANS;
  }

  axesAt(x: number, y: number, axes: Float64Array): void {
    const dx = x - this.x;
    const dy = y - this.y;
    const perRange = 1 / Math.sqrt(dx * dx + dy * dy);
    axes[0] = dx * perRange;
    axes[1] = -dy * RADIANS;
    axes[2] = dy * perRange;
    axes[3] = dx * RADIANS;
  }

  /** Neither the estimate nor a measured range could tell on which side of the radar the target is. */
  isBlind(x: number, y: number, { xx, yy }: Symmetric): boolean {
    const dx = x - this.x;
    const dy = y - this.y;
    return dx * dx + dy * dy <= BLIND_DEVIATIONS * BLIND_DEVIATIONS * Math.min(this.rangeVariance, xx + yy);
  }

  placeOf([range, bearing]: readonly number[]): [x: number, y: number] {
    return [this.x + range * sin((90 - bearing) * RADIANS), this.y + range * sin(bearing * RADIANS)];
  }
}
