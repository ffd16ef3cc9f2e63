import type { SimplexSpec } from '../../spec/regions/simplex.ts';

/** Points are measured from the last of the given vertices. */
export function originOf({ vertices, dimension }: SimplexSpec): number[] {
  return vertices?.at(-1) ?? new Array<number>(dimension).fill(0);
}

/** Column k leads from the last vertex to vertex k. */
export function edgesOf(vertices: number[][]): number[][] {
  return vertices[vertices.length - 1].map((end, axis) =>
    vertices.slice(0, -1).map((vertex) => vertex[axis] - end),
  );
}
