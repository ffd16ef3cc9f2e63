import { z } from 'zod';
import { nameField } from '../../core/spec/fields.ts';
import { handler } from './handler.ts';

export const settingHandlers = {
  'setting.get': handler({ key: nameField }, ({ store }, { key }) => store.settings.get(key)),

  'setting.set': handler({ key: nameField, value: z.unknown() }, ({ store }, { key, value }) =>
    store.settings.set(key, value),
  ),
};
