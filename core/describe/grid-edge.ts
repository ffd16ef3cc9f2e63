import type { Warning } from '../errors.ts';
import type { Ranking } from '../selection/types.ts';
import { listItems } from '../selection/wording.ts';
import { dimensionsOf, type Dimension } from './parameters.ts';

/** Says so where the pick has the lowest or highest value that was tried of a parameter, in a grid or a list. */
export function edgeWarning({ best, designs }: Pick<Ranking, 'best' | 'designs'>): Warning | null {
  const pick = designs.findIndex(({ name }) => name === best);
  if (pick < 0) return null;
  const dimensions = dimensionsOf(designs);
  const edges = dimensions.flatMap((dimension) => {
    const { name, levels, numbers, places } = dimension;
    const place = places[pick];
    if (!numbers || (place !== 0 && place !== levels.length - 1) || !isSearched(dimension, dimensions))
      return [];
    return `the ${place === 0 ? 'lowest' : 'highest'} ${name} tried (${levels[place]})`;
  });
  if (edges.length === 0) return null;
  return {
    code: 'grid-edge',
    message: `"${best}" lies on the edge of the search: it has ${listItems(edges)}. A better design may lie beyond it.`,
  };
}

/** Three designs that differ in this alone make a search. Two do only in a grid, and 0 and 1 are a switch. */
function isSearched(dimension: Dimension, all: Dimension[]): boolean {
  const others = all.filter((other) => other !== dimension);
  const lines = new Map<string, Set<number>>();
  dimension.places.forEach((place, design) => {
    const line = others.map(({ places }) => places[design]).join();
    lines.set(line, (lines.get(line) ?? new Set<number>()).add(place));
  });
  const lengths = [...lines.values()].map(({ size }) => size).filter((size) => size > 1);
  return lengths.some((length) => length > 2) || (lengths.length > 1 && dimension.levels.join() !== '0,1');
}
