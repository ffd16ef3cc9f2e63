import type { Write } from '../../files/atomic-write.ts';
import { csvHead, csvLines, ROWS_AT_ONCE } from '../../files/csv.ts';
import type { Store } from '../../store/store.ts';
import { recordedDesigns } from './record.ts';

/** What a ranking was made from, in a shape that `rank` reads. */
export async function writeRankingCsv(store: Store, id: number, write: Write): Promise<void> {
  const designs = recordedDesigns(store, id);
  const figures =
    'values' in designs[0] ? ['value'] : Object.keys(designs[0]).filter((key) => key !== 'name');
  await write(
    csvHead(
      ['design', ...figures],
      designs.map(({ name }) => name),
    ),
  );
  for (const design of designs) {
    if (!('values' in design)) {
      await write(csvLines([[design.name, ...figures.map((key) => design[key as keyof typeof design])]]));
      continue;
    }
    for (let first = 0; first < design.values.length; first += ROWS_AT_ONCE) {
      await write(
        csvLines(
          Array.from(design.values.subarray(first, first + ROWS_AT_ONCE), (value) => [design.name, value]),
        ),
      );
    }
  }
}
