import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openService, scratch } from './scratch.ts';

/** What a release stored in this format. `names` are its database's records, in the order of their ids. */
export function storedFormat(version, names) {
  const FIXTURES = join(import.meta.dirname, '..', 'fixtures', `format-${version}`);

  /** By id: the record's bundle, which holds it as that release saved it. */
  const BUNDLES = names.map((name, index) => {
    const path = join(FIXTURES, `${name}.json`);
    return { name, id: index + 1, path, saved: JSON.parse(readFileSync(path, 'utf8')).record };
  });

  function oldDatabase() {
    const { db } = scratch();
    copyFileSync(join(FIXTURES, 'history.db'), db);
    return db;
  }

  const SOURCES = {
    database: ({ id }) => ({ service: openService(oldDatabase()), id }),
    async bundle({ path }) {
      const service = openService();
      return { service, ...(await service.call('record.import', { path })) };
    },
  };

  return { FIXTURES, BUNDLES, SOURCES, oldDatabase };
}
