import type { Failure } from '../../core/errors.ts';
import { formatPath } from '../../core/spec/parse.ts';
import { isWithin } from '../ui/field.ts';
import { stepsOf, valueAt, withValue, type Steps } from './paths.ts';

export const TABS = [
  { value: 'designs', label: 'Designs' },
  { value: 'simulator', label: 'Simulator' },
  { value: 'selection', label: 'Question' },
  { value: 'computing', label: 'Computing' },
] as const;
export type Tab = (typeof TABS)[number]['value'];

/** Undefined for the fields above the tabs. */
export function tabOf(failure: Failure): Tab | undefined {
  if (failure.path === 'seed') return 'selection';
  if (failure.path === 'folder') return 'simulator';
  if (isWithin(failure, 'uncertain')) return 'designs';
  if (failure.path === 'workers' || failure.path === 'launcher') return 'computing';
  return TABS.find(({ value }) => isWithin(failure, value))?.value;
}

export interface StrayKey {
  steps: Steps;
  /** The known key that it looks like, unless the file has that one too. */
  meant?: string;
}

/** A key that has no field here, so that the user can only remove it or take the suggested name. */
export function strayKey(file: unknown, { path = '', fault, meant }: Failure): StrayKey | undefined {
  if (fault !== 'stray-key') return;
  const steps = stepsOf(file, path);
  if (formatPath(steps) !== path) return;
  return meant && valueAt(file, steps.with(-1, meant)) === undefined ? { steps, meant } : { steps };
}

export function withMeantKey(file: unknown, steps: Steps, meant: string): unknown {
  return withValue(withValue(file, steps, undefined), steps.with(-1, meant), valueAt(file, steps));
}

/** Puts the focus in the field that is closest to the path. */
export function focusPath(path: string | undefined): void {
  const depth = (element: HTMLElement): number => element.dataset.path!.length;
  const [closest] = [...document.querySelectorAll<HTMLElement>('[data-path]')]
    .filter((element) => isWithin({ path }, element.dataset.path!))
    .sort((a, b) => depth(b) - depth(a));
  const controls = ['[aria-invalid="true"]', 'input, select, textarea', 'button'];
  controls
    .map((control) => closest?.querySelector<HTMLElement>(control))
    .find(Boolean)
    ?.focus();
}
