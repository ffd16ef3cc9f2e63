import type { Failure } from '../../core/errors.ts';
import { reasonOf, withFullStop } from '../ui/field.ts';

/** A program's or launcher's fault reads well without its key, and the window has a field in place of the flag. */
export function failureText(failure: Failure): string {
  if (failure.path !== 'simulator.command' && failure.path !== 'launcher')
    return withFullStop(failure.message);
  return reasonOf(failure).replace(', with --folder', '');
}
