import { exp, log, pow, sin } from '../../portable-math.ts';

/** The functions whose last bit no standard fixes. */
export type Library = Pick<Math, 'exp' | 'log' | 'sin' | 'cos' | 'pow'>;

/** The half angle keeps the error within a few units of 1's last place, however large the angle. */
function cos(angle: number): number {
  const half = sin(angle / 2);
  return 1 - 2 * half * half;
}

const PORTABLE: Library = { exp, log, sin, cos, pow };

/** The engine's own are faster, and the points of `rejection` follow the last bit of the box that they prove. */
export let library: Library = Math;

/** Runs `work` with functions that give the same bits in every engine. A judge keeps those that it was made with. */
export function portably<T>(work: () => T): T {
  const before = library;
  library = PORTABLE;
  try {
    return work();
  } finally {
    library = before;
  }
}
