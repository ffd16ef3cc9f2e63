import type { ProcedureName } from '../../spec/selection.ts';
import type { Observations } from '../observations.ts';
import type { Procedure } from '../procedure.ts';
import { createKn } from './kn.ts';
import { asReleased } from './legacy/released.ts';
import { createRobust as createRobust1 } from './legacy/robust.ts';
import { createOcba } from './ocba.ts';
import { createRobust } from './robust/index.ts';
import { createUcba } from './ucba.ts';

/** Those of the first release keep its ties, intervals and contention, so that their stored results verify. */
const PROCEDURE_TABLE: Record<ProcedureName, (observed: Observations) => Procedure> = {
  robust: createRobust,
  'robust-1': asReleased((observed, _, paired) => createRobust1(observed, paired)),
  ocba: asReleased(createOcba),
  ucba: asReleased(createUcba),
  kn: asReleased(createKn),
};

export function createProcedure(observed: Observations): Procedure {
  // Only the default can speak of a single design, which is all that dropping the others may leave.
  return PROCEDURE_TABLE[observed.designs.length > 1 ? observed.problem.settings.procedure : 'robust'](
    observed,
  );
}
