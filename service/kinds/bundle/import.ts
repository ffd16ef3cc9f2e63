import { resolve } from 'node:path';
import { setImmediate as yieldToEvents } from 'node:timers/promises';
import { BAD_INPUT, inputError, toFailure } from '../../../core/errors.ts';
import { parse } from '../../../core/spec/parse.ts';
import type { Permission } from '../kind.ts';
import { upgradeRecord } from '../../store/format-1.ts';
import { stoppedState, type Store } from '../../store/store.ts';
import { partSchema, recordSchema } from './format.ts';
import { addPart, checkState } from './parts.ts';
import { kindOf } from '../table.ts';
import { readBundle, type UncheckedBundle } from './read-bundle.ts';

const YIELD_MS = 20;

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
  const written = parse(recordSchema, bundle.record, ['record']);
  const record = checkState(written.kind, bundle.version < 2 ? upgradeRecord(written) : written, ['record']);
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
    let nextYield = 0;
    for await (const unchecked of bundle.parts) {
      const path = ['parts', index++];
      const part = parse(partSchema, unchecked, path);
      store.transaction(() => addPart(store, { id, kind: record.kind }, part, path));
      if (performance.now() < nextYield) continue;
      await yieldToEvents();
      signal.throwIfAborted();
      nextYield = performance.now() + YIELD_MS;
    }
    kindOf(record).checkImported?.(store, { ...record, id, trusted: trust });
    store.records.setDeleted(id, false);
    return id;
  } catch (error) {
    store.records.purge(id);
    throw error;
  }
}
