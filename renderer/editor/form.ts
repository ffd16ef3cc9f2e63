import { inject, provide, type InjectionKey } from 'vue';
import type { Failure } from '../../core/errors.ts';
import { formatPath } from '../../core/spec/parse.ts';
import { errorAt, reasonOf } from '../ui/field.ts';
import { valueAt, withValue, type Steps } from './paths.ts';

/** What the fields of a form share: one JSON value, and the faults found in it. */
export interface Form {
  get(path: Steps): unknown;
  set(path: Steps, value: unknown): void;
  /** The first fault at the path or inside it. */
  error(path: Steps): string | undefined;
  /** A fault of the path itself, for a list whose entries show their own. */
  ownError(path: Steps): string | undefined;
}

interface FormSource {
  read(): unknown;
  write(next: unknown, changed: Steps): void;
  failures(): readonly Failure[];
}

const FORM: InjectionKey<Form> = Symbol('form');

export function provideForm({ read, write, failures }: FormSource): Form {
  const form: Form = {
    get: (path) => valueAt(read(), path),
    set: (path, value) => write(withValue(read(), path, value), path),
    error: (path) => errorAt(failures(), formatPath(path)),
    ownError(path) {
      const failure = failures().find((candidate) => candidate.path === formatPath(path));
      return failure && reasonOf(failure);
    },
  };
  provide(FORM, form);
  return form;
}

export function useForm(): Form {
  return inject(FORM)!;
}
