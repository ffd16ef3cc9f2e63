import { widthOf } from '../../../core/simulation/blocks.ts';
import type { Write } from '../../files/atomic-write.ts';
import type { Store } from '../../store/store.ts';
import { BUNDLE_FORMAT, BUNDLE_VERSION, PARTS_CLOSING, PARTS_OPENING, recordSchema } from './format.ts';

/** Parts are gathered up to about this many characters, since a program's runs come one to a part. */
const CHUNK = 2 ** 18;

export async function writeBundle(store: Store, id: number, write: Write): Promise<void> {
  // Counted together, in case another process starts a new analysis meanwhile.
  const [record, earlier] = store.transaction(
    () => [store.records.get(id), store.analyses.count(id)] as const,
  );
  const head = { format: BUNDLE_FORMAT, version: BUNDLE_VERSION, record: recordSchema.parse(record) };
  let text = JSON.stringify(head).slice(0, -1) + PARTS_OPENING;
  let separator = '\n';
  for (const part of partsOf(store, id, earlier)) {
    text += separator + JSON.stringify(part);
    separator = ',\n';
    if (text.length < CHUNK) continue;
    await write(text);
    text = '';
  }
  await write(`${text}\n${PARTS_CLOSING}\n`);
}

function* partsOf(store: Store, id: number, earlier: number): Generator<object> {
  for (let number = 1; number <= earlier; number++)
    yield { type: 'analysis', ...store.analyses.get(id, number) };
  for (const { count, numbers, ...block } of store.runs.all(id)) {
    const width = widthOf(block);
    const runs = Array.from({ length: count }, (_, run) => [
      ...numbers.subarray(run * width, (run + 1) * width),
    ]);
    yield { type: 'runs', ...block, runs };
  }
  for (const failedTry of store.failedTries.list(id)) yield { type: 'failed-try', ...failedTry };
  for (const { name, part } of store.attachments.list(id)) {
    const base64 = Buffer.from(store.attachments.get(id, name, part)!.buffer).toString('base64');
    yield { type: 'attachment', name, part, base64 };
  }
}
