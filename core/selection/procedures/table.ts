import type { ProcedureName } from '../../spec/selection.ts';
import type { Field } from '../field.ts';
import type { Procedure } from '../procedure.ts';
import { createKn } from './kn.ts';
import { asReleased } from './legacy/released.ts';
import { createRobust as createRobust1 } from './legacy/robust.ts';
import { createOcba } from './ocba.ts';
import { createRobust } from './robust/index.ts';
import { createUcba } from './ucba.ts';

/** Those of the first release keep its ties, intervals and contention, so that their stored results verify. */
const PROCEDURE_TABLE: Record<ProcedureName, (field: Field) => Procedure> = {
  robust: createRobust,
  'robust-1': asReleased((field, _, paired) => createRobust1(field, paired)),
  ocba: asReleased(createOcba),
  ucba: asReleased(createUcba),
  kn: asReleased(createKn),
};

export function createProcedure(field: Field): Procedure {
  // Only the default can speak of a single design, which is all that dropping the others may leave.
  return PROCEDURE_TABLE[field.designs.length > 1 ? field.problem.settings.procedure : 'robust'](field);
}
