import Sqlite from 'better-sqlite3';
import { execa } from 'execa';
import { copyFileSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { PROGRAM, sigmabench, sigmabenchJson } from '../support/cli.ts';
import { synthetic, tracker } from '../support/experiments.ts';
import { openSqlite, scratch } from '../support/scratch.ts';

/** A disk of one's own needs Linux's namespaces, which some systems keep from ordinary users. */
const CAN_MOUNT = (await execa('unshare', ['-rm', 'true'], { reject: false })).exitCode === 0;

async function expectRefusedUntouched({ db, folder, write }, message) {
  const file = write('experiment.json', synthetic());
  const [bytes, files] = [readFileSync(db), readdirSync(folder)];
  for (const args of [['run', file], ['history']]) {
    expect(await sigmabench(db, args)).toMatchObject({ exitCode: 1, stderr: expect.stringMatching(message) });
  }
  expect(readFileSync(db).equals(bytes)).toBe(true);
  expect(readdirSync(folder)).toEqual(files);
}

describe('a file that is not our database', () => {
  it.each(['design,value\na,1\n'.repeat(100), 'x'])('is left as it is: text', async (text) => {
    const place = scratch();
    place.write('test.db', text);
    await expectRefusedUntouched(place, /is not a sigmabench database/);
  });

  it('is left as it is: another program’s SQLite', async () => {
    const place = scratch();
    new Sqlite(place.db).exec('CREATE TABLE records (x); PRAGMA user_version = 1').close();
    await expectRefusedUntouched(place, /is not a sigmabench database/);
  });

  it('is left as it is: a newer version’s', async () => {
    const place = scratch();
    await sigmabenchJson(place.db, ['history']);
    new Sqlite(place.db).exec('PRAGMA user_version = 999').close();
    await expectRefusedUntouched(place, /newer version of sigmabench/);
  });
});

describe.runIf(CAN_MOUNT)('a disk', () => {
  /** Runs a script with a private mount table. "$@" is the program, and $DISK an empty folder. */
  function withMounts(disk, script) {
    return execa('unshare', ['-rm', 'sh', '-c', script, 'sh', ...PROGRAM], {
      reject: false,
      cwd: `${disk}/..`,
      env: { DISK: disk },
    });
  }

  it('that fills up gives a clear message, and the experiment resumes elsewhere', async () => {
    const { path, write } = scratch();
    const file = write('experiment.json', synthetic({ confidence: null, maxRuns: 100_000 }));
    mkdirSync(path('disk'));
    const { exitCode, stderr } = await withMounts(
      path('disk'),
      'mount -t tmpfs -o size=1500k none "$DISK" && "$@" run experiment.json --db "$DISK/full.db"; code=$?; cp "$DISK"/* .; exit $code',
    );
    expect(exitCode).toBe(1);
    expect(stderr).toMatch(/disk is full.*Free some space/);
    expect(stderr).not.toMatch(/\n\s+at /);
    const db = path('full.db');
    expect(openSqlite(db).pragma('integrity_check', { simple: true })).toBe('ok');
    expect(await sigmabenchJson(db, ['history'])).toMatchObject([{ status: 'paused' }]);
    expect((await sigmabenchJson(db, ['resume', 1])).fingerprint).toBe(
      (await sigmabenchJson(db, ['run', file])).fingerprint,
    );
  });

  it.each(['old.db', 'new.db', 'folder/new.db'])(
    'that is read-only gives a clear message for %s',
    async (name) => {
      const { db, path, write } = scratch();
      await sigmabenchJson(db, ['run', write('experiment.json', synthetic({ maxRuns: 30 }))]);
      mkdirSync(path('disk'));
      copyFileSync(db, path('disk/old.db'));
      const run = await withMounts(
        path('disk'),
        `mount --bind -o ro "$DISK" "$DISK" && "$@" run experiment.json --db "$DISK/${name}"`,
      );
      expect(run).toMatchObject({ exitCode: 1, stderr: expect.stringMatching(/read-only.*--db/) });
      expect(readFileSync(path('disk/old.db')).equals(readFileSync(db))).toBe(true);
    },
  );
});

describe('a worker thread that dies', () => {
  it('is replaced, whether it simulated or ran the procedure', async () => {
    const { db, write, folder } = scratch();
    const file = write('experiment.json', tracker({ confidence: null, maxRuns: 3000 }));
    const env = {
      NODE_OPTIONS: `--import=${new URL('../support/kill-thread.mjs', import.meta.url)}`,
      KILL_MARKS: folder,
    };
    const troubled = await sigmabenchJson(db, ['run', file, '--workers', 2], { env });
    expect(readdirSync(folder)).toEqual(expect.arrayContaining(['killed-procedure', 'killed-simulation']));
    expect(troubled.fingerprint).toBe((await sigmabenchJson(db, ['run', file])).fingerprint);
  });
});
