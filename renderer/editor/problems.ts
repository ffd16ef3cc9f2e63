import type { Failure } from '../../core/errors.ts';
import { formatCount } from '../../core/format.ts';
import { formatPath } from '../../core/spec/parse.ts';
import { isWithin } from '../ui/field.ts';
import { stepsOf, type Steps } from './paths.ts';

export const TABS = [
  { value: 'designs', label: 'Designs' },
  { value: 'simulator', label: 'Simulator' },
  { value: 'selection', label: 'Selection' },
  { value: 'computing', label: 'Computing' },
] as const;
export type Tab = (typeof TABS)[number]['value'];

/** Undefined for the fields above the tabs. */
export function tabOf(failure: Failure): Tab | undefined {
  if (failure.path === 'seed') return 'selection';
  if (failure.path === 'workers' || failure.path === 'launcher') return 'computing';
  return TABS.find(({ value }) => isWithin(failure, value))?.value;
}

/** A path in words, such as "Design 2, sensor 1". */
export function placeOf({ path }: Failure): string {
  const words = (path ?? 'the file')
    .replace(/^designs\.allOrders/, 'sensors')
    .replace(/^designs\.(?=grid|base)/, '')
    .replace(/\b(design|sensor)s\[(\d+)\]/g, (_, noun, index) => `${noun} ${formatCount(Number(index) + 1)}`)
    .replace(/\[(\d+)\]/g, (_, index) => ` ${Number(index) + 1}`)
    .replaceAll('.', ', ');
  return words[0].toUpperCase() + words.slice(1);
}

/** The steps to a key that has no field here, and that the user can therefore only remove. */
export function strayKey(file: unknown, { path = '', message }: Failure): Steps | undefined {
  if (!/is not a known key|move it to "simulator"|orders the sensors of the tracker only/.test(message))
    return;
  const steps = stepsOf(file, path);
  return formatPath(steps) === path ? steps : undefined;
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
