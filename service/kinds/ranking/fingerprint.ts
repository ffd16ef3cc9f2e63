import { createHash } from 'node:crypto';
import { listsOf, type Recorded } from './record.ts';

/** SHA-256 over the designs in the order of their names, so that the table's shape and column order do not matter. */
export function fingerprintOf(designs: Recorded[]): string {
  const hash = createHash('sha256');
  for (const design of designs.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
    if ('values' in design) {
      hash.update(JSON.stringify([design.name, design.values.length]));
      for (const [name, list] of listsOf(design))
        hash.update(list === design.values ? '' : name).update(list);
    } else {
      const { parameters, ...figures } = design;
      hash.update(JSON.stringify(Object.entries(figures).sort()));
    }
  }
  return hash.digest('hex');
}
