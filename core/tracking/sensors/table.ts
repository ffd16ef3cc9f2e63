import type { Instrument } from '../../spec/tracker-fields.ts';
import type { Geometry } from './geometry.ts';
import { radarGeometry } from './radar.ts';

export function geometryOf(sensor: Instrument): Geometry {
  switch (sensor.kind) {
    case undefined:
      return { noise: sensor.noise, labels: sensor.noise.flat(), curved: null };
    case 'radar':
      return radarGeometry(sensor);
  }
}
