import { resolve } from 'node:path';
import { setImmediate as yieldToEvents } from 'node:timers/promises';
import { BAD_INPUT, inputError, toFailure } from '../../../core/errors.ts';
import { allocateRuns, RUN_WIDTH } from '../../../core/simulation/packed-runs.ts';
import { parse } from '../../../core/spec/parse.ts';
import type { Permission } from '../kind.ts';
import { toNumbers } from '../../store/attachments.ts';
import { stoppedState, type Store } from '../../store/store.ts';
import { designCount, partSchema, recordSchema, type Part } from './bundle.ts';
import { kindOf } from '../table.ts';
import { readBundle, type UncheckedBundle } from './read-bundle.ts';

/** Restores a bundle as a new record. Its command, if it has one, stays barred until the user allows it. */
export async function importBundle(
  openStore: () => Store,
  path: string,
  permission: Permission,
  signal: AbortSignal,
): Promise<number> {
  const bundle = await readBundle(path);
  try {
    return await restore(openStore, bundle, permission, signal);
  } catch (error) {
    const { code, message } = toFailure(error);
    throw code === BAD_INPUT ? inputError(`${path} is damaged; export it again. ${message}`) : error;
  }
}

async function restore(
  openStore: () => Store,
  bundle: UncheckedBundle,
  { trust = false, folder }: Permission,
  signal: AbortSignal,
): Promise<number> {
  const record = parse(recordSchema, bundle.record, ['record']);
  const { contents, checkImported } = kindOf(record);
  parse(contents.result.nullable(), record.result, ['record', 'result']);
  parse(contents.details.nullable(), record.details, ['record', 'details']);
  record.spec = contents.spec(record.spec);
  const store = openStore();
  // Hidden until it is whole, since one long transaction would keep every other writer waiting.
  const id = store.transaction(() => {
    const created = store.records.create({
      ...record,
      ...(record.status === 'running' && stoppedState(record.kind)),
      ...(folder !== undefined && { folder: resolve(folder) }),
      trusted: trust,
    });
    store.records.setDeleted(created, true);
    return created;
  });
  try {
    let index = 0;
    for await (const unchecked of bundle.parts) {
      const part = parse(partSchema, unchecked, ['parts', index++]);
      if ('design' in part && part.design >= designCount(record))
        throw inputError('A run belongs to no design.');
      store.transaction(() => addPart(store, id, part));
      await yieldToEvents();
      signal.throwIfAborted();
    }
    checkImported?.(store, { ...record, id, trusted: trust });
    store.records.setDeleted(id, false);
    return id;
  } catch (error) {
    store.records.purge(id);
    throw error;
  }
}

function addPart(store: Store, id: number, part: Part): void {
  if (part.type === 'runs') {
    const runs = allocateRuns(part.runs.length).fill(-1);
    part.runs.forEach((row, index) => runs.set(row, index * RUN_WIDTH));
    store.runs.add(id, { ...part, runs });
  } else if (part.type === 'failed-try') {
    store.runs.addFailedTries(id, [part]);
  } else {
    const bytes = Buffer.from(part.base64, 'base64');
    if (bytes.length % Float64Array.BYTES_PER_ELEMENT !== 0) throw inputError('An attachment is cut short.');
    store.attachments.put(id, part.name, part.part, toNumbers(bytes));
  }
}
