import Sqlite from 'better-sqlite3';
import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { streamFor } from '../../core/random/stream.ts';
import { Claims } from '../../service/store/claims.ts';
import { explainDatabaseError } from '../../service/store/database-errors.ts';
import { readMigrations } from '../../service/store/migrate.ts';
import { openDatabase, upgradeDatabase } from '../../service/store/open.ts';
import { Store } from '../../service/store/store.ts';
import { sigmabench } from '../support/cli.ts';
import { openService, openSqlite, scratch } from '../support/scratch.ts';

const FORMAT = readMigrations().length;

function filledDatabase() {
  const { db } = scratch();
  openDatabase(db).exec(`INSERT INTO settings VALUES ('theme', '"dark"')`).close();
  return db;
}

function stateOf(db) {
  const database = openSqlite(db);
  return {
    format: database.pragma('user_version', { simple: true }),
    rows: database.prepare('SELECT * FROM settings').all(),
  };
}

const BEFORE = { format: FORMAT, rows: [{ key: 'theme', value: '"dark"' }] };

const upgrade = (db, ...added) => upgradeDatabase(db, () => {}, [...readMigrations(), ...added]);

describe('a migration', () => {
  it('backs the database up first', async () => {
    const db = filledDatabase();
    expect(existsSync(`${db}.format-0.backup`)).toBe(false);
    await upgrade(db, 'ALTER TABLE settings ADD COLUMN added INTEGER DEFAULT 7');
    expect(stateOf(db)).toEqual({ format: FORMAT + 1, rows: [{ ...BEFORE.rows[0], added: 7 }] });
    expect(stateOf(`${db}.format-${FORMAT}.backup`)).toEqual(BEFORE);
  });

  it('changes nothing if any step fails', async () => {
    const db = filledDatabase();
    await expect(upgrade(db, 'DELETE FROM settings', 'no such SQL')).rejects.toThrow(/syntax/);
    expect(stateOf(db)).toEqual(BEFORE);
  });
});

describe('the migration from format 1', () => {
  const RUNS = 150_000;

  /** The second record gains a design's worth of runs whose mean is their number, with every 10,000th missing. */
  function largeOldDatabase(runs = RUNS) {
    const { db } = scratch();
    copyFileSync(join(import.meta.dirname, '..', 'fixtures', 'format-1', 'history.db'), db);
    new Sqlite(db)
      .exec(
        `WITH RECURSIVE numbers(n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM numbers WHERE n < ${runs - 1})
         INSERT INTO runs SELECT 2, 50, n, 1, n, 0, NULL, NULL, NULL FROM numbers WHERE n % 10000 != 9999`,
      )
      .close();
    return db;
  }

  it('survives a kill at any point', async () => {
    const db = largeOldDatabase();
    const stream = streamFor('migration', 1);
    let interrupted = 0;
    for (const quarter of ['0%', '0%', '25%', '50%', '75%', '100%']) {
      const program = sigmabench(db, ['history']);
      for await (const line of program.iterable({ from: 'stderr' })) {
        if (!line.endsWith(` ${quarter}`)) continue;
        await delay(10 * stream.uniform());
        program.kill('SIGKILL');
      }
      const database = new Sqlite(db);
      expect(database.pragma('integrity_check', { simple: true })).toBe('ok');
      if (database.pragma('user_version', { simple: true }) === 1) {
        expect(database.prepare('SELECT count(*) FROM runs WHERE design = 50').pluck().get()).toBe(RUNS - 15);
        interrupted++;
      }
      database.close();
    }
    expect(interrupted).toBeGreaterThan(0);
    expect((await sigmabench(db, ['history'])).exitCode).toBe(0);
    const store = new Store(db);
    onTestFinished(() => store.close());
    const means = store.runs
      .read(2, { design: 50, first: 0, count: RUNS })
      .flatMap(({ numbers }) => [...numbers.filter((_, at) => at % 3 === 1)]);
    expect(means.join()).toBe([...Array(RUNS).keys()].filter((run) => run % 10_000 !== 9999).join());
    expect(stateOf(`${db}.format-1.backup`).format).toBe(1);
  });

  it('reports its progress, and answers the calls that waited for it', async () => {
    const service = openService(largeOldDatabase(40_000));
    const shares = [];
    service.subscribe((event) => event.type === 'upgrading' && shares.push(event.share));
    const [list, theme] = await Promise.all([
      service.call('record.list', {}),
      service.call('setting.get', { key: 'theme' }),
    ]);
    expect([list.length, theme]).toEqual([8, 'dark']);
    expect(shares).toEqual([0, expect.closeTo(0.4, 1), expect.closeTo(0.8, 1), 1]);
  });

  it('waits for an older version that is still running an experiment', async () => {
    const db = largeOldDatabase(1);
    new Sqlite(db).exec(`UPDATE records SET status = 'running' WHERE id = 1`).close();
    const claims = new Claims(db);
    claims.take(1);
    const service = openService(db);
    await expect(service.call('record.list', {})).rejects.toThrow(/older sigmabench is running number 1/);
    claims.release(1);
    expect((await service.call('record.get', { id: 1 })).status).toBe('paused');
  });
});

describe('a database', () => {
  it('leaves WAL for a rollback journal when told that it lies on a network', async () => {
    const db = filledDatabase();
    vi.stubEnv('SIGMABENCH_JOURNAL', 'delete');
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(await openService(db).call('setting.get', { key: 'theme' })).toBe('dark');
    expect(openSqlite(db).pragma('journal_mode', { simple: true })).toBe('delete');
  });

  it('names the systems that can load its SQLite', () => {
    const path = scratch().write('addon.node', 'not a library');
    let thrown;
    try {
      process.dlopen({ exports: {} }, path);
    } catch (error) {
      thrown = error;
    }
    expect(explainDatabaseError(thrown, 'any.db').message).toMatch(/glibc 2\.34.*macOS 13.*addon\.node/s);
  });
});
