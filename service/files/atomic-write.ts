import { randomBytes } from 'node:crypto';
import { open, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { inputError, SigmabenchError } from '../../core/errors.ts';

export type Write = (chunk: string | Uint8Array) => Promise<void>;

/**
 * Writes beside the target and renames on success, so a failure leaves no half-written file and spares an old one.
 * A target that cannot be written is refused before `fill` runs.
 */
export async function writeAtomically<T>(
  path: string,
  fill: (write: Write) => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  // Renaming over a link would replace the link, not the file that it names.
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => null);
  if (existing && !existing.isFile())
    throw inputError(`${path} is a folder or a device. Give the name of a file.`);
  const partial = join(
    dirname(target),
    `.${basename(target).slice(0, 50)}.${randomBytes(4).toString('hex')}.partial`,
  );
  const explained = (error: unknown): never => {
    throw explainWriteError(error as NodeJS.ErrnoException, path);
  };
  const file = await open(partial, 'wx', existing?.mode).catch(explained);
  try {
    const result = await fill((chunk) => {
      signal?.throwIfAborted();
      return file.writeFile(chunk).catch(explained);
    });
    await file.sync().catch(explained);
    await file.close().catch(explained);
    await rename(partial, target).catch(explained);
    return result;
  } catch (error) {
    await file.close().catch(() => undefined);
    await rm(partial, { force: true });
    throw error;
  }
}

function explainWriteError(error: NodeJS.ErrnoException, path: string): SigmabenchError {
  const start = `${path} cannot be written`;
  switch (error.code) {
    case 'ENOENT':
    case 'ENOTDIR':
      return inputError(`${start}: its folder does not exist. Create the folder, or choose another.`);
    case 'EACCES':
    case 'EPERM':
    case 'EROFS':
    case 'EBUSY':
      return inputError(
        `${start}: it or its folder is read-only, or another program has it open. Choose another place.`,
      );
    case 'ENOSPC':
    case 'EDQUOT':
    case 'EFBIG':
      return new SigmabenchError(
        'disk-full',
        `${start}: the disk is full. Free some space, or choose another disk.`,
      );
    default:
      return new SigmabenchError('write-failed', `${start}: ${error.message}`);
  }
}
