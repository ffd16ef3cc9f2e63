import type { Failure } from '../../core/errors.ts';
import { reasonOf, withFullStop } from '../ui/field.ts';

/** A program's or launcher's fault reads well without its key. */
export function failureText(failure: Failure): string {
  if (failure.path !== 'simulator.command' && failure.path !== 'launcher')
    return withFullStop(failure.message);
  return reasonOf(failure);
}
