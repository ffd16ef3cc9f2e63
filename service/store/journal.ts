import { realpathSync, statfsSync } from 'node:fs';
import { inputError } from '../../core/errors.ts';

export type Journal = 'WAL' | 'DELETE';

/** Linux's numbers for file systems that other machines can share. FUSE may be any, sshfs among them. */
const SHARED_FILE_SYSTEMS = {
  nfs: 0x6969,
  smb: 0x517b,
  smb2: 0xfe534d42,
  cifs: 0xff534d42,
  afs: 0x5346414f,
  kafs: 0x6b414653,
  ceph: 0x00c36400,
  lustre: 0x0bd00bd0,
  gpfs: 0x47504653,
  beegfs: 0x19830326,
  panfs: 0xaad7aaea,
  gfs2: 0x01161970,
  ocfs2: 0x7461636f,
  plan9: 0x01021997,
  fuse: 0x65735546,
};

/** WAL keeps its index in shared memory, which two machines cannot share. A rollback journal needs only locks. */
export function journalFor(folder: string): Journal {
  const asked = process.env.SIGMABENCH_JOURNAL?.toUpperCase();
  if (asked === 'WAL' || asked === 'DELETE') return asked;
  if (asked) throw inputError('must be "wal" or "delete"', 'SIGMABENCH_JOURNAL');
  return isOnNetwork(folder) ? 'DELETE' : 'WAL';
}

/** macOS numbers its file systems as it loads them, so there the user must say. */
function isOnNetwork(folder: string): boolean {
  try {
    // A mapped drive resolves to its \\server\share.
    if (process.platform === 'win32') return realpathSync.native(folder).startsWith('\\\\');
    if (process.platform !== 'linux') return false;
    const type = Number(BigInt.asUintN(32, statfsSync(folder, { bigint: true }).type));
    return Object.values(SHARED_FILE_SYSTEMS).includes(type);
  } catch {
    return false;
  }
}
