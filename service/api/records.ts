import { z } from 'zod';
import { inputError } from '../../core/errors.ts';
import { nameField } from '../../core/spec/fields.ts';
import { exportRecord } from '../kinds/export.ts';
import { importBundle } from '../kinds/bundle/import.ts';
import { watchOf } from '../engine/jobs.ts';
import { kindOf, presentRecord, type AnyRecord } from '../kinds/table.ts';
import type { Context } from './context.ts';
import { analysisFields, handler, idField, pathField, permissionFields, placementFields } from './handler.ts';

function savedRecord({ store }: Context, id: number): AnyRecord {
  store.settleAbandoned();
  return store.records.get<AnyRecord>(id);
}

function getRecord(context: Context, { id, analysis }: { id: number; analysis?: number }): AnyRecord {
  return presentRecord(context.store, savedRecord(context, id), analysis);
}

export const recordHandlers = {
  'record.list': handler({}, ({ store }) => {
    store.settleAbandoned();
    return store.records.list();
  }),

  'record.get': handler(analysisFields, getRecord),

  'record.edit': handler(
    { id: idField, name: nameField.optional(), notes: z.string().max(100_000).optional() },
    ({ store, emit }, { id, ...changes }) => {
      store.records.update(store.records.get(id).id, changes);
      emit({ type: 'history' });
    },
  ),

  /** `record.restore` undoes it. */
  'record.delete': handler({ id: idField }, (context, { id }) => {
    if (savedRecord(context, id).status === 'running')
      throw inputError('It is still running. Stop it before deleting it.');
    context.store.records.setDeleted(id, true);
    context.store.records.purgeLongDeleted();
    context.emit({ type: 'history' });
  }),

  'record.restore': handler({ id: idField }, ({ store, emit }, { id }) => {
    store.records.setDeleted(id, false);
    emit({ type: 'history' });
  }),

  'record.verify': handler(
    { ...analysisFields, ...permissionFields, ...placementFields },
    (context, { id, ...options }) => {
      const record = savedRecord(context, id);
      // Refuses an analysis that it does not have.
      presentRecord(context.store, record, options.analysis);
      if (record.status === 'running')
        throw inputError(`Number ${id} is still running. Verify it once it has stopped.`);
      const watch = watchOf({ type: 'verifying', id, kind: record.kind }, context.signal, context.emit);
      return kindOf(record).verify(context.store, record, options, watch);
    },
  ),

  /** The ending of `path` chooses the format. */
  'record.export': handler({ ...analysisFields, path: pathField }, (context, { path, ...choice }) =>
    exportRecord(context.store, getRecord(context, choice), path, context.signal),
  ),

  'record.import': handler(
    { path: pathField, ...permissionFields },
    async (context, { path, ...permission }) => {
      const id = await importBundle(() => context.store, path, permission, context.signal);
      context.emit({ type: 'history' });
      return { id };
    },
  ),
};
