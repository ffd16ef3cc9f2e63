import { SigmabenchError } from '../../core/errors.ts';

const ELSEWHERE = 'choose another file with --db or SIGMABENCH_DB';

export function notOurDatabase(path: string): SigmabenchError {
  return new SigmabenchError(
    'foreign-database',
    `${path} is not a sigmabench database. It was left as it is; ${ELSEWHERE}.`,
  );
}

export function unwritableDatabase(path: string): SigmabenchError {
  return new SigmabenchError(
    'read-only',
    `The database ${path} cannot be opened for writing: it or its folder is read-only or out of reach. Allow writing there, or ${ELSEWHERE}.`,
  );
}

export function fullDisk(path: string): SigmabenchError {
  return new SigmabenchError(
    'disk-full',
    `The database ${path} cannot be written: its disk is full or failing. What was saved is intact. Free some space, then try again or resume.`,
  );
}

/** Puts SQLite's errors in the user's terms, and passes any other error through. */
export function explainDatabaseError(error: unknown, path: string): unknown {
  const code = String((error as { code?: unknown } | null)?.code);
  if (code === 'ERR_DLOPEN_FAILED') {
    return new SigmabenchError(
      'cannot-load-sqlite',
      `This system cannot load the SQLite that comes with sigmabench, which needs glibc 2.34 on Linux (Ubuntu 22.04, Debian 12, RHEL 9) or macOS 13. Use a newer system, or a container of one. The system said: ${(error as Error).message}`,
    );
  }
  const kind = /^SQLITE_([A-Z]+)/.exec(code)?.[1];
  switch (kind) {
    case 'FULL':
    case 'IOERR':
      return fullDisk(path);
    case 'READONLY':
    case 'CANTOPEN':
    case 'PERM':
      return unwritableDatabase(path);
    case 'NOTADB':
      return notOurDatabase(path);
    case 'CORRUPT':
      return new SigmabenchError(
        'damaged-database',
        `The database ${path} is damaged. Restore it from a backup, or ${ELSEWHERE}.`,
      );
    case 'BUSY':
      return new SigmabenchError(
        'busy',
        `Another program is holding the database ${path} open for writing. Close it and try again.`,
      );
    default:
      return error;
  }
}
