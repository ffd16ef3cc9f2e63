import type { Warning } from '../errors.ts';
import type { Ranking } from '../selection/types.ts';
import { listItems } from '../selection/wording.ts';
import { dimensionsOf, type Dimension } from './parameters.ts';

/** Says so where the pick has the lowest or highest value that was tried of a parameter of a grid. */
export function edgeWarning({ best, designs }: Pick<Ranking, 'best' | 'designs'>): Warning | null {
  const pick = designs.findIndex(({ name }) => name === best);
  if (pick < 0) return null;
  const dimensions = dimensionsOf(designs);
  const axes = dimensions.filter((dimension) => dimension.places[pick] >= 0 && isAxis(dimension, dimensions));
  const edges = axes.flatMap(({ name, levels, numbers, places }) => {
    const place = places[pick];
    // Two designs are a choice and not a search, and 0 and 1 are a switch.
    const isRange = levels.length > 2 || (axes.length > 1 && levels.join() !== '0,1');
    if (!numbers || !isRange || (place > 0 && place < levels.length - 1)) return [];
    return [`the ${place === 0 ? 'lowest' : 'highest'} ${name} tried (${levels[place]})`];
  });
  if (edges.length === 0) return null;
  return {
    code: 'grid-edge',
    message: `"${best}" lies on the edge of the grid: it has ${listItems(edges)}. A better design may lie beyond it.`,
  };
}

/** Whether two designs differ in this alone. Sampled designs, and the orders of a list, never do. */
function isAxis(dimension: Dimension, all: Dimension[]): boolean {
  const others = all.filter((other) => other !== dimension);
  const lines = new Map<string, number>();
  return dimension.places.some((place, design) => {
    const line = others.map(({ places }) => places[design]).join();
    if (!lines.has(line)) lines.set(line, place);
    return lines.get(line) !== place;
  });
}
