import { z } from 'zod';
import { inputError } from '../../core/errors.ts';
import { nameField } from '../../core/spec/fields.ts';
import type { SavedRecord } from '../store/record.ts';
import type { Context } from './context.ts';
import { handler, idField } from './handler.ts';

export function getRecord({ store }: Context, id: number): SavedRecord {
  store.settleAbandoned();
  return store.records.get(id);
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
};
