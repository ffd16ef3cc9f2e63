import { formatPath } from '../../core/spec/parse.ts';
import { useForm } from '../editor/form.ts';
import type { Steps } from '../editor/paths.ts';

/** For `v-bind`: ties a field to its key in the object at `at`, so that its fault shows there and leads there. */
export function usePlaces(at: () => Steps): (...keys: Steps) => { error?: string; 'data-path': string } {
  const form = useForm();
  return (...keys) => ({
    error: form.error([...at(), ...keys]),
    'data-path': formatPath([...at(), ...keys]),
  });
}
