import { resolve } from 'node:path';
import { setImmediate as yieldToEvents } from 'node:timers/promises';
import { BAD_INPUT, inputError, toFailure } from '../../../core/errors.ts';
import { allocateRuns, RUN_WIDTH } from '../../../core/simulation/packed-runs.ts';
import { parse } from '../../../core/spec/parse.ts';
import type { Context } from '../../api/context.ts';
import type { Permission } from '../experiment/permission.ts';
import { toNumbers } from '../../store/attachments.ts';
import { stoppedState, type Store } from '../../store/store.ts';
import { designCount, partSchema, recordSchema, type Part } from './bundle.ts';
import { checkContents } from './contents.ts';
import { readBundle, type UncheckedBundle } from './read-bundle.ts';

/** Restores a bundle as a new record. Its command, if it has one, stays barred until the user allows it. */
export async function importBundle(context: Context, path: string, permission: Permission): Promise<number> {
  const bundle = await readBundle(path);
  try {
    return await restore(context, bundle, permission);
  } catch (error) {
    const { code, message } = toFailure(error);
    throw code === BAD_INPUT ? inputError(`${path} is damaged; export it again. ${message}`) : error;
  }
}

async function restore(
  context: Context,
  bundle: UncheckedBundle,
  { trust = false, folder }: Permission,
): Promise<number> {
  const record = parse(recordSchema, bundle.record, ['record']);
  record.spec = checkContents(record);
  const { store, signal } = context;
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
