import type { SimplexSpec } from '../../spec/regions/simplex.ts';
import { checkedRegion } from '../checks/inspection.ts';
import { simplexDrawer } from './draw.ts';
import { simplexReader } from './read.ts';
import { surveySimplex, type SimplexFindings } from './survey.ts';
import { simplexTheory } from './theory.ts';

/** Simplices and Dirichlet laws, after Rubinstein. */
export const simplexRegion = checkedRegion<SimplexSpec, SimplexFindings>({
  survey: ({ region }) => surveySimplex(region),
  drawer: ({ spec, findings }) => simplexDrawer(spec.region, findings),
  reader: ({ spec, findings }) => simplexReader(spec.region, findings),
  theory: ({ spec, findings }) => simplexTheory(spec.region, findings),
});
