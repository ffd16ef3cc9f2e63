import type { EllipsoidSpec } from '../../spec/regions/ellipsoid.ts';
import { checkedRegion } from '../checks/inspection.ts';
import { ellipsoidReader, ellipsoidTheory } from './check.ts';
import { ellipsoidDrawer } from './draw.ts';
import { surveyEllipsoid, type EllipsoidFindings } from './survey.ts';

/** Ellipsoids and validation gates, after Dezert and Musso. */
export const ellipsoidRegion = checkedRegion<EllipsoidSpec, EllipsoidFindings>({
  survey: ({ region }) => surveyEllipsoid(region),
  drawer: ({ spec, findings }) => ellipsoidDrawer(spec.region, findings),
  reader: ({ spec, findings }) => ellipsoidReader(spec.region, findings),
  theory: ({ spec, findings }) => ellipsoidTheory(spec.region, findings),
});
