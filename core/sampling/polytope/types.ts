// Everything in this folder is plain arithmetic and portable functions, so every engine finds the same envelope.

/** The half-space row · x ≤ bound, or as an equation its plane. */
export interface Cut {
  row: number[];
  bound: number;
}

/** A polytope in coordinates z in which it is round: it holds the unit ball, and lies within `radius` of 0. */
export interface Rounded {
  /** Each says facet · z ≤ 1. */
  facets: number[][];
  radius: number;
}

/** The points corner + Σ tₖ·edgeₖ, for t in the unit cube or, for a simplex, with t ≥ 0 and Σt ≤ 1. */
export interface Solid {
  corner: number[];
  edges: number[][];
  isSimplex: boolean;
}

/** Why a polytope cannot be drawn. */
export type Defect = 'empty' | 'flat';
