import { z } from 'zod';
import { inputError } from '../../core/errors.ts';
import { nameField } from '../../core/spec/fields.ts';
import { exportRecord } from '../kinds/export.ts';
import { importBundle } from '../kinds/bundle/import.ts';
import { verifyRecord } from '../kinds/verify.ts';
import type { AnyRecord } from '../kinds/any-record.ts';
import type { Context } from './context.ts';
import { handler, idField, pathField, permissionFields, placementFields } from './handler.ts';

function getRecord({ store }: Context, id: number): AnyRecord {
  store.settleAbandoned();
  return store.records.get<AnyRecord>(id);
}

export const recordHandlers = {
  'record.list': handler({}, ({ store }) => {
    store.settleAbandoned();
    return store.records.list();
  }),

  'record.get': handler({ id: idField }, (context, { id }) => getRecord(context, id)),

  'record.edit': handler(
    { id: idField, name: nameField.optional(), notes: z.string().max(100_000).optional() },
    ({ store, emit }, { id, ...changes }) => {
      store.records.update(store.records.get(id).id, changes);
      emit({ type: 'history' });
    },
  ),

  /** `record.restore` undoes it. */
  'record.delete': handler({ id: idField }, (context, { id }) => {
    if (getRecord(context, id).status === 'running')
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
    { id: idField, ...permissionFields, ...placementFields },
    (context, { id, ...options }) => verifyRecord(context, getRecord(context, id), options),
  ),

  /** The ending of `path` chooses the format. */
  'record.export': handler({ id: idField, path: pathField }, (context, { id, path }) =>
    exportRecord(context, getRecord(context, id), path),
  ),

  'record.import': handler(
    { path: pathField, ...permissionFields },
    async (context, { path, ...permission }) => {
      const id = await importBundle(context, path, permission);
      context.emit({ type: 'history' });
      return { id };
    },
  ),
};
