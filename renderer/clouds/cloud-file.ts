/** A cloud file while it is edited: any JSON at all, changed by copying, so that no key is dropped or added. */

import { dimensionField } from '../../core/spec/regions/shared.ts';
import { listOr } from '../editor/paths.ts';

export type Fields = Record<string, unknown>;

/** An emptied field whose key must stay, because the key itself records a choice or a place in a list. */
export const BLANK = '';

/** A change to undefined removes the key. */
export function changed(fields: Fields, changes: Fields): Fields {
  return Object.fromEntries(
    Object.entries({ ...fields, ...changes }).filter(([, value]) => value !== undefined),
  );
}

export function resized(list: unknown, length: number, fill: (at: number) => unknown): unknown[] {
  const entries = listOr(list);
  return Array.from({ length }, (_, at) => (at < entries.length ? entries[at] : fill(at)));
}

/** New cells are those of the identity matrix. */
export function resizedMatrix(matrix: unknown, rows: number, columns: number): unknown[][] {
  return resized(matrix, rows, () => []).map((row, i) => resized(row, columns, (j) => Number(i === j)));
}

export const matrixKeyOf = (region: Fields): 'covariance' | 'shape' =>
  region.kind === 'ellipsoid' && 'shape' in region && !('covariance' in region) ? 'shape' : 'covariance';

export const numbersPerEntry = (region: Fields): number => (region.field === 'complex' ? 2 : 1);

/** The list whose length is the dimension, for a kind that has no such key. */
export function sizingKeyOf(region: Fields): string | undefined {
  if (region.kind === 'box') return 'bounds';
  return region.kind === 'ellipsoid' || region.kind === 'gaussian' ? matrixKeyOf(region) : undefined;
}

/** As given, or as it follows from the other fields. */
export function givenDimension(region: Fields): unknown {
  const key = sizingKeyOf(region);
  if (key) return listOr(region[key]).length;
  const implied =
    listOr(region.center).length / numbersPerEntry(region) || listOr(listOr(region.vertices)[0]).length;
  return region.dimension ?? (Math.ceil(implied) || undefined);
}

export function vertexTotal(region: Fields, dimension: number): number {
  return listOr(region.vertices).length || dimension + Number((region.on ?? 'interior') === 'interior');
}

/** The region with every list cut or padded to fit a dimension. */
export function fitted(region: Fields, dimension: number): Fields {
  const fit = { ...region };
  const refit = (key: string, make: (value: unknown) => unknown): void => {
    if (key in region) fit[key] = make(region[key]);
  };
  const key = sizingKeyOf(region);
  if (key === 'bounds') return { ...region, bounds: resized(region.bounds, dimension, () => [0, 1]) };
  if (key) fit[key] = resizedMatrix(region[key], dimension, dimension);
  else fit.dimension = dimension;
  for (const key of ['center', 'mean'])
    refit(key, (point) => resized(point, dimension * numbersPerEntry(region), () => 0));
  refit('bounds', (bounds) => resized(bounds, dimension, () => [BLANK, BLANK]));
  refit('vertices', (vertices) => {
    const { length } = listOr(vertices);
    const isFull = length > listOr(listOr(vertices)[0]).length;
    return resizedVertices(vertices, isFull ? dimension + 1 : Math.min(length, dimension + 1), dimension);
  });
  refit('alpha', (alpha) => resized(alpha, vertexTotal(fit, dimension), () => 1));
  return fit;
}

/** New cells are those of the origin, followed by the unit vectors. */
export function resizedVertices(vertices: unknown, count: number, dimension: number): unknown[][] {
  return resized(vertices, count, () => []).map((row, i) =>
    resized(row, dimension, (j) => Number(i === j + 1)),
  );
}

/** A dimension to lay the form out by, whatever the file holds. */
export function dimensionIn(region: Fields): number {
  return dimensionField.safeParse(givenDimension(region)).data ?? 1;
}
