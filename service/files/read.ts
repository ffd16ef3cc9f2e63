import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { inputError, SigmabenchError } from '../../core/errors.ts';
import { formatCount } from '../../core/format.ts';

/** The bytes of a file or a pipe. `what` names it in messages, as in "data file". */
export async function readLimited(path: string, limitBytes: number, what: string): Promise<Buffer> {
  try {
    // Standard input is a socket when another program starts us, and a socket cannot be opened by name.
    const facts = await stat(path);
    if (facts.isDirectory()) throw inputError(`${path} is a folder; give the path of the ${what}`);
    if (facts.size > limitBytes) throw tooLarge(path, limitBytes, what);
    if (facts.isFile() && facts.size > 0) return await readFile(path);
    const fromInput = facts.isSocket() && path === '/dev/stdin' ? { fd: 0, autoClose: false } : {};
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of createReadStream(path, fromInput) as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > limitBytes) throw tooLarge(path, limitBytes, what);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    if (error instanceof SigmabenchError) throw error;
    throw inputError(`cannot read the ${what} ${path}: ${describeCause(error as NodeJS.ErrnoException)}`);
  }
}

export function tooLarge(label: string, limitBytes: number, what: string): SigmabenchError {
  return inputError(
    `${label} is past the limit of ${formatCount(limitBytes / 1024 ** 2)} MB for one ${what}; split it or leave out what is not needed`,
    undefined,
    { fault: 'too-large' },
  );
}

function describeCause({ code, message }: NodeJS.ErrnoException): string {
  switch (code) {
    case 'ENOENT':
    case 'ENOTDIR':
      return 'it does not exist; check the name and the folder';
    case 'EACCES':
    case 'EPERM':
      return 'permission denied; allow reading it, or use a copy';
    case 'EBUSY':
      return 'another program has locked it; close it there';
    default:
      return message;
  }
}
