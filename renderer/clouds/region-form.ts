import { inject, provide, type InjectionKey } from 'vue';
import type { Failure } from '../../core/errors.ts';
import { columnNames } from '../../core/sampling/columns.ts';
import type { RegionKind, RegionSpec } from '../../core/spec/cloud.ts';
import { dimensionIn, numbersPerEntry, type Fields } from './cloud-file.ts';
import { STARTER_REGIONS, starterIn } from './starters.ts';

/** What the fields of a region need, wherever the region stands. Paths start from `region`. */
export interface RegionForm {
  readonly region: Fields;
  /** Where the whole region was judged, and is sound. */
  readonly parsed: RegionSpec | undefined;
  readonly failures: Failure[];
  /** False where points are drawn one at a time, as in an experiment. */
  readonly isCloud: boolean;
  /** What the user calls the coordinates, if not x1, x2, … */
  readonly names?: string[];
  /** The message for the field at a path such as `region.center`. */
  error(path: string): string | undefined;
  /** Shows a fault that the schema cannot find, until the next edit. */
  refuse(failure: Failure): void;
  setRegion(changes: Fields): void;
  replaceRegion(region: unknown): void;
  /** Keeps a value under a name, for `recall`. */
  putAside(name: string, value: unknown): void;
  recall(name: string): unknown;
}

const FORM: InjectionKey<RegionForm> = Symbol('region form');

export function provideRegionForm(form: RegionForm): void {
  provide(FORM, form);
}

export function useRegionForm(): RegionForm {
  return inject(FORM)!;
}

export function coordinateNames({ region, names = [] }: RegionForm): string[] {
  const own = columnNames(dimensionIn(region), numbersPerEntry(region) === 2 ? 'complex' : 'real');
  return own.map((name, axis) => names[axis] || name);
}

/** Turns an optional field of the region on, with its last value or else `starter`, or off. */
export function switchField(form: RegionForm, key: string, isOn: boolean, starter: unknown): void {
  form.putAside(key, form.region[key]);
  form.setRegion({ [key]: isOn ? (form.recall(key) ?? starter) : undefined });
}

export function setKind(form: RegionForm, kind: RegionKind): void {
  const { region, names } = form;
  form.putAside(`${region.kind} region`, region);
  const isMisnamed = !Object.hasOwn(STARTER_REGIONS, String(region.kind)) && Object.keys(region).length > 1;
  form.replaceRegion(
    isMisnamed ? { ...region, kind } : (form.recall(`${kind} region`) ?? starterIn(kind, names?.length)),
  );
}
